/** @import { Walks } from "../api/results.js" */
/** @import { Key } from "./chart.js" */
import { count, ranges, shellNoun, words } from "../ui/format.js";
import { COLOR } from "./chart.js";
import { seriesChart } from "./seriesChart.js";

/** Each is thinner than the one under it, so that curves that coincide all show. @type {Record<string, Key & {thickness?: number}>} */
const STRATEGIES = {
  random: { label: "Random", color: COLOR.grey, shape: "line" },
  degree: { label: "Degree", color: COLOR.green, shape: "line", thickness: 6 },
  shell: { label: "Shell", color: COLOR.sky, shape: "line", thickness: 4.25 },
  "shell-degree": { label: "Shell-degree", color: COLOR.core, shape: "line", thickness: 2.75 },
  local: { label: "Local", color: COLOR.pseudoCore, shape: "line", thickness: 1.5 },
  shortest: { label: "Shortest", color: COLOR.ink, shape: "dashed", thickness: 1.25 },
};

/** @param {string} strategy @returns {Key} */
export const strategyKey = (strategy) =>
  STRATEGIES[strategy] ?? { label: words(strategy), color: COLOR.blue, shape: "line" };

/** @param {string} title @param {Walks} walks @param {number} steps How far the axis goes. */
export function walkChart(title, walks, steps) {
  const { layering, targetShells, targetNodes, starts } = walks;
  const noun = shellNoun(layering);
  const target = targetShells.length === 1 ? `${noun} ${ranges(targetShells)}` : count(targetShells.length, noun);
  return seriesChart({
    title,
    caption: `From ${count(starts, "periphery node")} to ${count(targetNodes, "node")} in ${target}.`,
    whyEmpty: "No periphery node is two or more steps from the target, so there are no walks to draw.",
    x: { label: "Steps", field: "steps", isWhole: true },
    y: { label: "Walks that have arrived", field: "share", isShare: true, span: [0, 1] },
    series: walks.strategies.map(({ strategy, cdf }) => ({
      ...strategyKey(strategy),
      isStepped: true,
      points: cdf.slice(0, steps + 1).map((share, step) => ({ x: step, y: share })),
    })),
  });
}
