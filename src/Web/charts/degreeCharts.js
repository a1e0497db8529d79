/** @import { DegreeShare, Degrees } from "../api/results.js" */
/** @import { Axis } from "./axes.js" */
/** @import { Point, Series } from "./seriesChart.js" */
import { count, number } from "../ui/format.js";
import { COLOR } from "./chart.js";
import { seriesChart } from "./seriesChart.js";

/** @typedef {"raw" | "binned" | "tail"} DegreeView */

/** @type {[DegreeView, string][]} */
export const DEGREE_VIEWS = [
  ["raw", "Raw"],
  ["binned", "Binned"],
  ["tail", "Tail"],
];

/** @type {Axis} */
export const DEGREE_AXIS = { label: "Degree k", field: "degree", isLog: true };

/** @type {Record<DegreeView, {label: string, field: string, caption: string}>} */
const VIEWS = {
  raw: { label: "Share of nodes", field: "probability", caption: "One dot for each degree that occurs." },
  binned: {
    label: "Share of nodes per degree",
    field: "density",
    caption: "Bins of growing width even out the sparse tail.",
  },
  tail: { label: "Share with degree ≥ k", field: "tailShare", caption: "The share of nodes of at least each degree." },
};

/**
 * @param {DegreeShare[]} rows
 * @param {DegreeView} view
 * @returns {Point[]}
 */
const shares = (rows, view) =>
  rows.map((row) => ({ x: row.degree, y: view === "tail" ? row.tailShare : row.probability }));

/**
 * @param {Degrees} degrees
 * @param {DegreeView} view
 * @returns {Point[]}
 */
export function degreePoints({ histogram, logBins }, view) {
  if (view === "binned") {
    const detail = (/** @type {Degrees["logBins"][0]} */ bin) =>
      `${count(bin.count, "node")} of degree ${bin.from === bin.to ? bin.from : `${bin.from}–${bin.to}`}`;
    return logBins.map((bin) => ({ x: bin.degree, y: bin.density, detail: detail(bin) }));
  }
  return shares(histogram, view).map((point, i) => ({
    ...point,
    detail: `${count(histogram[i].count, "node")} of this degree`,
  }));
}

/**
 * Log-log axes for any series of degrees.
 * @param {Series[]} series
 * @param {DegreeView} view
 */
export function degreeChartOf(series, view) {
  const { label, field, caption } = VIEWS[view];
  return seriesChart({
    title: "Degree distribution",
    caption: `${caption} On these log axes a power law is a straight line.`,
    whyEmpty: "No node has a link, so there is nothing to put on log axes.",
    x: DEGREE_AXIS,
    y: { label, field, isLog: true },
    series,
  });
}

/**
 * The distribution with its fit and the model's theory.
 * @param {Degrees} degrees
 * @param {DegreeView} view
 */
export function degreeChart(degrees, view) {
  const { fit, theory } = degrees;
  return degreeChartOf(
    [
      {
        label: "Measured",
        color: COLOR.blue,
        shape: "circle",
        radius: view === "binned" || degrees.histogram.length < 40 ? 4 : 3,
        opacity: view === "binned" ? 1 : 0.7,
        points: degreePoints(degrees, view),
      },
      {
        label: `Power law, exponent ${number(fit?.exponent)}`,
        color: COLOR.core,
        shape: "line",
        isReference: true,
        points: shares(fit?.curve ?? [], view),
      },
      {
        label: "Model’s theory",
        color: COLOR.ink,
        shape: "dashed",
        isReference: true,
        points: shares(theory ?? [], view),
      },
    ],
    view,
  );
}

/** @param {NonNullable<Degrees["byArrival"]>} bins */
export const arrivalChart = (bins) =>
  seriesChart({
    title: "Degree by time of arrival",
    caption: "The first node arrives at time 1. Early nodes have had longest to gather links.",
    x: { label: "Time of arrival", field: "arrival", isLog: true },
    y: { label: "Mean degree", field: "meanDegree", isLog: true },
    series: [
      {
        label: "Mean degree",
        color: COLOR.blue,
        shape: "circle",
        isJoined: true,
        points: bins.map((bin) => ({ x: bin.arrival, y: bin.meanDegree })),
      },
    ],
  });
