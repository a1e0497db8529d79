/** @import { RankingPoint, Rankings } from "../api/results.js" */
/** @import { Axis } from "./axes.js" */
import { count, number, percent } from "../ui/format.js";
import { COLOR, styleAt } from "./chart.js";
import { rowBarChart } from "./rowChart.js";
import { seriesChart } from "./seriesChart.js";
import { P_AXIS, thresholdGuides } from "./sweepCharts.js";

/** @typedef {"tauA" | "tauB"} Tau */

/** @type {Record<Tau, Axis>} */
export const TAU_AXES = {
  tauA: { label: "Kendall’s tau-a", field: "tauA" },
  tauB: { label: "Kendall’s tau-b", field: "tauB" },
};

/**
 * The measures of a point, the best first. One that ties all nodes has no tau-b, and comes last.
 * @param {RankingPoint} point
 * @param {Tau} tau
 */
export const byTau = (point, tau) => point.measures.toSorted((a, b) => (b[tau] ?? -2) - (a[tau] ?? -2));

/**
 * @param {Rankings} result
 * @param {Tau} tau
 * @param {string} chosen The measure that stands out.
 */
export function tauOverPChart(result, tau, chosen) {
  const { points } = result;
  const rising = points.toSorted((a, b) => Number(a.p) - Number(b.p));
  const names = points[0].measures.map((row) => row.measure);
  return seriesChart({
    title: "Agreement with power as p grows",
    caption: "At 1 a measure puts the nodes in just the order of their power. The legend is in order at the highest p.",
    whyEmpty: "All nodes have the same power, so there is no order to agree with.",
    x: P_AXIS,
    y: TAU_AXES[tau],
    height: 440,
    guides: thresholdGuides(result),
    series: byTau(rising[rising.length - 1], tau).map(({ measure }) => ({
      ...styleAt(names.indexOf(measure)),
      label: measure,
      isJoined: true,
      radius: measure === chosen ? 5.5 : 3.5,
      lineWidth: measure === chosen ? 3.5 : 1,
      points: rising.map((point) => ({
        x: Number(point.p),
        y: point.measures.find((row) => row.measure === measure)?.[tau] ?? null,
      })),
    })),
  });
}

/**
 * @param {RankingPoint} point
 * @param {Tau} tau
 * @param {string} chosen
 */
export const tauChart = (point, tau, chosen) =>
  rowBarChart({
    title: "Agreement with power",
    caption: "At 1 a measure puts the nodes in just the order of their power.",
    whyEmpty: "All nodes have the same power, so there is no order to agree with.",
    x: TAU_AXES[tau],
    nameField: "measure",
    bars: barsOf(byTau(point, tau), tau, chosen),
  });

/**
 * @param {RankingPoint} point
 * @param {number} topShare
 * @param {string} chosen
 */
export const imprecisionChart = (point, topShare, chosen) =>
  rowBarChart({
    title: "Imprecision",
    caption: `How much less a measure’s top ${percent(topShare)} of nodes spread than the true top. Lower is better.`,
    x: { label: "Imprecision", field: "imprecision" },
    nameField: "measure",
    bars: barsOf(
      point.measures.toSorted((a, b) => a.imprecision - b.imprecision),
      "imprecision",
      chosen,
    ),
  });

/**
 * @param {RankingPoint["measures"]} rows
 * @param {Tau | "imprecision"} score
 * @param {string} chosen
 */
const barsOf = (rows, score, chosen) =>
  rows.flatMap(({ measure, [score]: value }) =>
    value == null ? [] : { name: measure, value, color: measure === chosen ? COLOR.core : COLOR.sky },
  );

/**
 * @param {Rankings} result
 * @param {number} position That of the point.
 * @param {string} measure
 */
export function measureAgainstPowerChart({ sample, nodes }, position, measure) {
  const values = sample.values[measure];
  const powers = sample.power[position];
  const isSkewed = (/** @type {number[]} */ all) => Math.min(...all) > 0 && Math.max(...all) > 30 * Math.min(...all);
  const shown = sample.nodes.length < nodes ? `a random ${number(sample.nodes.length)} of the` : "each of the";
  return seriesChart({
    title: `Power against ${measure}`,
    caption: `A dot for ${shown} ${count(nodes, "node")}. A good measure makes a thin, rising band.`,
    x: { label: measure, field: "value", isLog: isSkewed(values) },
    y: { label: "Mean outbreak size", field: "power", isLog: isSkewed(powers) },
    series: [
      {
        label: measure,
        color: COLOR.blue,
        shape: "circle",
        radius: values.length > 300 ? 2 : 3.5,
        opacity: 0.55,
        points: sample.nodes
          .map((node, i) => ({ x: values[i], y: powers[i], detail: `Node ${node}` }))
          .sort((a, b) => a.x - b.x),
      },
    ],
  });
}
