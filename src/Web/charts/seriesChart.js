/** @import { Markish } from "@observablehq/plot" */
/** @import { Axis } from "./axes.js" */
/** @import { Chart, DotShape, Key, Wording } from "./chart.js" */
import { areaY, dot, line, ruleX, ruleY } from "@observablehq/plot";
import { estimate } from "../ui/format.js";
import { axes, formatOn } from "./axes.js";
import { BAND_OPACITY, COLOR } from "./chart.js";

/** @typedef {{x: number, y: number | null, stdError?: number | null, detail?: string}} Point */
/** @typedef {Point & {y: number}} DrawnPoint */

/**
 * @typedef {object} SeriesOptions
 * @property {Point[]} points
 * @property {boolean} [isJoined] Whether a line joins the dots.
 * @property {boolean} [isStepped]
 * @property {boolean} [isReference] A curve that is cut to the range of the other series.
 * @property {"band" | "bars"} [errors] How to draw one standard error to either side.
 * @property {number} [radius]
 * @property {number} [lineWidth]
 * @property {number} [opacity]
 * @property {Point[]} [markers] Where the dots go on a line, if not on its points.
 */

/** @typedef {Key & SeriesOptions} Series */
/** @typedef {{label: string, x?: number, y?: number}} Guide A dashed line across the chart, at an x or at a y. */

// Past this many, the dots on a line would only thicken it.
const MOST_JOINED_DOTS = 150;

/**
 * Lines and dots on linear or log axes.
 * @param {Wording & {x: Axis, y: Axis, series: Series[], guides?: Guide[], height?: number}} description
 * @returns {Chart}
 */
export function seriesChart({ x, y, series, guides = [], height, ...text }) {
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
    return { ...text, legend: [], rows: [], tips: [], options: () => ({}) };
  }

  const lines = guides.filter((guide) => fits({ x: guide.x ?? 1, y: guide.y ?? 1 }));
  const [guideXs, guideYs] = [lines.flatMap((guide) => guide.x ?? []), lines.flatMap((guide) => guide.y ?? [])];
  const xs = [...measured.map((point) => point.x), ...guideXs];
  const ys = [...measured.flatMap((point) => [lower(point, y), upper(point)]), ...guideYs];
  /** @type {Key[]} */
  const guideKeys = lines.map(({ label }) => ({ label, color: COLOR.muted, shape: "dashed" }));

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
    legend: series.length + lines.length > 1 ? [...drawn, ...guideKeys] : [],
    rows: all.map((point) => ({
      series: point.label,
      [x.field]: x.names?.[point.x] ?? point.x,
      [y.field]: point.y,
      ...(point.stdError !== undefined && { stdError: point.stdError }),
    })),
    tips: measured.map((point) => ({ x: point.x, y: point.y, text: () => title(point) })),
    options(width) {
      const frame = axes(x, xs, y, ys, width);
      const dashes = { stroke: COLOR.muted, strokeWidth: 1.5, strokeDasharray: "5 5" };
      const rules = [ruleX(guideXs, dashes), ruleY(guideYs, dashes)];
      return {
        ...frame,
        ...(height && { height }),
        marks: [...frame.marks, rules, drawn.map((one) => marksOf(one, y))],
      };
    },
  };
}

/** @param {DrawnPoint} point */
const upper = (point) => point.y + (point.stdError ?? 0);

/**
 * @param {DrawnPoint} point
 * @param {Axis} axis
 */
const lower = (point, axis) => Math.max(point.y - (point.stdError ?? 0), axis.isLog ? point.y / 10 : -Infinity);

/**
 * @param {Series} series
 * @param {Axis} axis
 * @returns {Markish[]}
 */
function marksOf({ points, color, shape, isJoined, isStepped, isReference, errors, ...look }, axis) {
  const isCurve = shape === "line" || shape === "dashed";
  const hasDots = isCurve ? points.length === 1 : !isJoined || (look.markers ?? points).length <= MOST_JOINED_DOTS;
  const interval = { x: "x", y1: (/** @type {DrawnPoint} */ point) => lower(point, axis), y2: upper };
  return [
    errors === "band" ? areaY(points, { ...interval, fill: color, fillOpacity: BAND_OPACITY }) : null,
    errors === "bars" ? ruleX(points, { ...interval, stroke: color, marker: "tick" }) : null,
    isCurve || isJoined
      ? line(points, {
          x: "x",
          y: "y",
          stroke: color,
          strokeWidth: look.lineWidth ?? (isCurve ? 2 : 1.5),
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
          symbol: isCurve ? "circle" : /** @type {DotShape} */ (shape),
        })
      : null,
  ];
}
