/** @import { StrategyWalks, Walks } from "../api/results.js" */
/** @import { Key, Wording } from "./chart.js" */
import { capitalise, count, shellNoun } from "../ui/format.js";
import { COLOR } from "./chart.js";
import { seriesChart } from "./seriesChart.js";

/** @typedef {Key & {walks: StrategyWalks}} Curve */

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
 * The share of walks that have arrived, by steps. Results of version 1.0.0 have no tail, and end at 100 steps.
 * @param {StrategyWalks} walks
 */
const arrivals = ({ cdf, cdfTail = [] }) => [
  ...cdf.map((y, x) => ({ x, y })),
  ...cdfTail.map(({ steps, share }) => ({ x: steps, y: share })),
];

/**
 * The lengths of axis to offer, and the shortest on which the steered walks have all but finished.
 * @param {StrategyWalks[]} all
 */
export function stepSpans(all) {
  const longest = Math.max(1, ...all.map((walks) => arrivals(walks).at(-1)?.x ?? 0));
  const spans = [...[10, 30, 100, 200, 500, 1000, 10_000].filter((span) => span < longest), longest];
  const steered = all.filter((walks) => walks.strategy !== "random" && walks.walks > 0);
  const isEnough = (/** @type {number} */ span) =>
    steered.every((walks) => shareWithin(arrivals(walks), span) >= (0.95 * walks.reached) / walks.walks);
  return { spans, fitting: spans.find(isEnough) ?? longest };
}

/**
 * @param {{x: number, y: number}[]} points
 * @param {number} steps
 */
const shareWithin = (points, steps) => points.findLast((point) => point.x <= steps)?.y ?? 0;

/**
 * A curve for each strategy.
 * @param {string} title
 * @param {Walks} walks
 * @param {number} steps How far the axis goes.
 */
export function walkChart(title, { layering, targetShells, targetNodes, starts, unreachable, strategies }, steps) {
  const noun = shellNoun(layering);
  const target = targetShells.length === 1 ? `${noun} ${targetShells[0]}` : count(targetShells.length, noun);
  const cutOff = unreachable > 0 ? ` Left out, with no path there: ${count(unreachable, "node")}.` : "";
  const curves = strategies.map((walks) => ({
    ...(STYLES[walks.strategy] ?? { color: COLOR.blue, shape: "star" }),
    label: capitalise(walks.strategy),
    walks,
  }));
  const caption = `From ${count(starts, "periphery node")} to ${count(targetNodes, "node")} in ${target}.${cutOff}`;
  return arrivalsChart({ title, caption }, curves, steps);
}

/**
 * @param {Wording} wording
 * @param {Curve[]} curves
 * @param {number} steps How far the axis goes.
 */
export const arrivalsChart = (wording, curves, steps) =>
  seriesChart({
    ...wording,
    whyEmpty: "No periphery node has a path of two or more steps to the target, so there are no walks to draw.",
    x: { label: "Steps", field: "steps", isWhole: true },
    y: { label: "Walks that have arrived", field: "share", isShare: true, span: [0, 1] },
    series: curves.map(({ walks, ...key }, index) => {
      const points = arrivals(walks).filter((point) => point.x <= steps);
      const markers = markersOn(points, (index + 0.5) / curves.length);
      return { ...key, isJoined: true, isStepped: true, radius: 4, points, markers };
    }),
  });

/**
 * Each curve's markers are out of step with the others', so that curves that coincide all show.
 * @param {{x: number, y: number}[]} points
 * @param {number} phase
 */
const markersOn = (points, phase) =>
  Array.from({ length: MARKERS_PER_CURVE }, (_, i) => {
    const x = ((points.at(-1)?.x ?? 0) * (i + phase)) / MARKERS_PER_CURVE;
    return { x, y: shareWithin(points, x) };
  });
