/** @import { Walks } from "../api/results.js" */
/** @import { Key } from "./chart.js" */
import { capitalise, count, ranges, shellNoun } from "../ui/format.js";
import { COLOR } from "./chart.js";
import { seriesChart } from "./seriesChart.js";

const MARKERS_PER_CURVE = 3;

/** @type {Record<string, Omit<Key, "label">>} */
const STYLES = {
  random: { color: COLOR.grey, shape: "cross" },
  degree: { color: COLOR.green, shape: "triangle" },
  shell: { color: COLOR.sky, shape: "square" },
  "shell-degree": { color: COLOR.core, shape: "circle" },
  local: { color: COLOR.purple, shape: "diamond2" },
  shortest: { color: COLOR.ink, shape: "dashed" },
};

/**
 * @param {string} strategy
 * @returns {Key}
 */
const keyOf = (strategy) => ({
  label: capitalise(strategy),
  ...(STYLES[strategy] ?? { color: COLOR.blue, shape: "star" }),
});

/**
 * @param {string} title
 * @param {Walks} walks
 * @param {number} steps How far the axis goes.
 */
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
    series: walks.strategies.map(({ strategy, cdf }, index) => {
      const shares = cdf.slice(0, steps + 1);
      return {
        ...keyOf(strategy),
        isJoined: true,
        isStepped: true,
        radius: 4,
        points: shares.map((y, x) => ({ x, y })),
        markers: markersOn(shares, (index + 0.5) / walks.strategies.length),
      };
    }),
  });
}

/**
 * Each curve's markers are out of step with the others', so that curves that coincide all show.
 * @param {number[]} shares
 * @param {number} phase
 */
const markersOn = (shares, phase) =>
  Array.from({ length: MARKERS_PER_CURVE }, (_, i) => {
    const x = ((shares.length - 1) * (i + phase)) / MARKERS_PER_CURVE;
    return { x, y: shares[Math.floor(x)] };
  });
