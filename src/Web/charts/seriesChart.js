/** @import { Markish } from "@observablehq/plot" */
/** @import { Axis } from "./axes.js" */
/** @import { Chart, Key, Wording } from "./chart.js" */
import { areaY, dot, line, ruleX } from "@observablehq/plot";
import { estimate } from "../ui/format.js";
import { axes, formatOn, tooltip } from "./axes.js";
import { BAND_OPACITY } from "./chart.js";

/** @typedef {{x: number, y: number | null, stdError?: number | null, detail?: string}} Point */
/** @typedef {Point & {y: number}} DrawnPoint */

/**
 * @typedef {object} SeriesOptions
 * @property {Point[]} points
 * @property {boolean} [isJoined] Whether a line joins the dots.
 * @property {boolean} [isStepped]
 * @property {boolean} [isReference] A curve that is cut to the range of the other series.
 * @property {"band" | "bars"} [errors] How to draw the standard errors.
 * @property {number} [radius]
 * @property {number} [opacity]
 * @property {Point[]} [markers] Where the dots go on a line, if not on its points.
 */

/** @typedef {Key & SeriesOptions} Series */

/** Errors are drawn this many standard errors to either side, which is about 95% confidence. */
export const ERROR_WIDTH = 2;

// Past this many, the dots on a line would only thicken it.
const MOST_JOINED_DOTS = 150;

/**
 * Lines and dots on linear or log axes.
 * @param {Wording & {x: Axis, y: Axis, series: Series[]}} description
 * @returns {Chart}
 */
export function seriesChart({ x, y, series, ...text }) {
  const fits = (/** @type {Point} */ point) =>
    point.y != null && (!x.isLog || point.x > 0) && (!y.isLog || point.y > 0);
  const drawn = series
    .map((one) => ({ ...one, points: /** @type {DrawnPoint[]} */ (one.points.filter(fits)) }))
    .filter((one) => one.points.length > 0);
  const all = drawn.flatMap(({ points, label, isReference }) =>
    points.map((point) => ({ ...point, label, isReference })),
  );
  const measured = all.filter((point) => !point.isReference);
  if (measured.length === 0) {
    return { ...text, legend: [], rows: [], options: () => ({}) };
  }

  const xs = measured.map((point) => point.x);
  const ys = measured.flatMap((point) => [lower(point, y), upper(point)]);

  /** @param {DrawnPoint & {label: string}} point */
  const title = (point) =>
    [
      drawn.length > 1 && point.label,
      `${x.label}: ${formatOn(x, point.x)}`,
      `${y.label}: ${point.stdError ? estimate(point.y, point.stdError) : formatOn(y, point.y)}`,
      point.detail,
    ]
      .filter(Boolean)
      .join("\n");

  return {
    ...text,
    legend: series.length > 1 ? drawn : [],
    rows: all.map((point) => ({
      series: point.label,
      [x.field]: x.names?.[point.x] ?? point.x,
      [y.field]: point.y,
      ...(point.stdError !== undefined && { stdError: point.stdError }),
    })),
    options(width) {
      const frame = axes(x, xs, y, ys, width);
      const tips = tooltip(measured, { x: "x", y: "y", title });
      return { ...frame, marks: [...frame.marks, drawn.map((one) => marksOf(one, y)), tips] };
    },
  };
}

/** @param {DrawnPoint} point */
const upper = (point) => point.y + ERROR_WIDTH * (point.stdError ?? 0);

/**
 * @param {DrawnPoint} point
 * @param {Axis} axis
 */
const lower = (point, axis) => Math.max(point.y - ERROR_WIDTH * (point.stdError ?? 0), axis.isLog ? point.y / 10 : 0);

/**
 * @param {Series} series
 * @param {Axis} axis
 * @returns {Markish[]}
 */
function marksOf({ points, color, shape, isJoined, isStepped, isReference, errors, ...look }, axis) {
  const isCurve = shape === "line" || shape === "dashed";
  const hasDots = isCurve ? points.length === 1 : !isJoined || points.length <= MOST_JOINED_DOTS;
  const interval = { x: "x", y1: (/** @type {DrawnPoint} */ point) => lower(point, axis), y2: upper };
  return [
    errors === "band" ? areaY(points, { ...interval, fill: color, fillOpacity: BAND_OPACITY }) : null,
    errors === "bars" ? ruleX(points, { ...interval, stroke: color, marker: "tick" }) : null,
    isCurve || isJoined
      ? line(points, {
          x: "x",
          y: "y",
          stroke: color,
          strokeWidth: isCurve ? 2 : 1.5,
          strokeDasharray: shape === "dashed" ? "5 5" : undefined,
          curve: isStepped ? "step-after" : "linear",
          clip: isReference,
        })
      : null,
    hasDots
      ? dot(look.markers ?? points, {
          x: "x",
          y: "y",
          r: look.radius ?? 3,
          fill: color,
          fillOpacity: look.opacity,
          symbol: isCurve || shape === "bar" ? "circle" : shape,
        })
      : null,
  ];
}
