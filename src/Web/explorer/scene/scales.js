// From a column's values to colours and sizes, with the keys that explain them.

/** @import { Cell } from "../../api/types.js" */
/** @import { Column } from "./network.js" */
import { scale } from "@observablehq/plot";
import { count } from "../../ui/format.js";
import { cellText } from "./network.js";

/**
 * @typedef {object} Key
 * @property {string} title
 * @property {{label: string, color?: string, radius?: number}[]} dots
 * @property {{colors: string[], low: string, high: string}} [ramp]
 */

/** @typedef {import("../../pictures/Canvas.js").Inks & {isDark: boolean}} Palette */

const SHADES = 48;
const SKEWED = 30;
const CLASS_COLORS = "#3b7dd8 #ef9b20 #2ca880 #e0503f #9a6bd6 #5cc4e6 #e67fb5 #9c6b4e #a9b52b #217a8c".split(" ");
const MOST_CLASSES = CLASS_COLORS.length;

/**
 * @param {Column} column
 * @param {Palette} palette
 * @returns {{colors: string[], key: Key}}
 */
export function colorScale(column, palette) {
  const distinct = new Set(column.values);
  const isClassNumber = (/** @type {Cell} */ value) => value === null || Number.isInteger(value);
  const numbersClasses =
    column.source === "graph" && distinct.size <= MOST_CLASSES && column.values.every(isClassNumber);
  return column.type === "text" || numbersClasses ? byClass(column, palette) : byAmount(column, palette);
}

/**
 * @param {Column} column
 * @param {Palette} palette
 */
function byClass({ title, values }, palette) {
  const groups = Map.groupBy(values, (value) => value);
  const hasGaps = groups.delete(null);
  const commonest = [...groups].sort(([, a], [, b]) => b.length - a.length).slice(0, MOST_CLASSES);
  const named = commonest.map(([value]) => value).sort((a, b) => `${a}`.localeCompare(`${b}`, "en", { numeric: true }));
  const colorOf = new Map(named.map((value, i) => [value, CLASS_COLORS[i]]));
  const others = groups.size - named.length;
  const rest = [others > 0 && count(others, "other value"), hasGaps && "no value"].filter(Boolean).join(", or ");
  const dots = [...colorOf].map(([value, color]) => ({ label: String(value), color }));
  return {
    colors: values.map((value) => colorOf.get(value) ?? palette.grey),
    key: { title, dots: rest ? [...dots, { label: rest, color: palette.grey }] : dots },
  };
}

/**
 * @param {Column} column
 * @param {Palette} palette
 */
function byAmount(column, palette) {
  const { low, high, type, shareOf } = spanOf(column, true);
  // Each theme leaves out the end of the ramp that would vanish on its background.
  const ramp = scale({
    color: { type: "linear", scheme: "plasma", range: palette.isDark ? [0.24, 0.9] : [0.04, 0.86] },
  });
  const shades = Array.from({ length: SHADES }, (_, i) => ramp.apply(i / (SHADES - 1)));
  const shadeOf = (/** @type {number} */ value) => shades[Math.round(shareOf(value) * (SHADES - 1))];
  const text = (/** @type {number} */ value) => cellText(value, column.source === "graph");
  const gaps = column.values.includes(null) ? [{ label: "no value", color: palette.grey }] : [];
  const title = type === "linear" ? column.title : `${column.title}, ${type === "log" ? "log" : "square-root"} scale`;
  return {
    colors: column.values.map((value) => (typeof value === "number" ? shadeOf(value) : palette.grey)),
    key:
      low < high
        ? { title, dots: gaps, ramp: { colors: shades, low: text(low), high: text(high) } }
        : { title, dots: [...(low === high ? [{ label: text(low), color: shadeOf(low) }] : []), ...gaps] },
  };
}

/**
 * A dot's area grows about as its value does, from the least to the greatest.
 * @param {Column} column
 * @param {number} least
 * @param {number} most
 * @returns {{radii: number[], key: Key}}
 */
export function sizeScale(column, least, most) {
  const { low, high, shareOf } = spanOf(column, false);
  const radiusOf = (/** @type {Cell} */ value) =>
    typeof value === "number" && low < high ? least + (most - least) * shareOf(value) ** 0.6 : 1.2 * least;
  const dots = [...new Set([low, high])]
    .filter(Number.isFinite)
    .map((value) => ({ label: cellText(value, column.source === "graph"), radius: radiusOf(value) }));
  return { radii: column.values.map(radiusOf), key: { title: column.title, dots } };
}

/**
 * The least and greatest value, and each value's place between them.
 * @param {Column} column
 * @param {boolean} bendsForSkew Whether a few huge values may not squeeze all the others into one end.
 */
function spanOf({ values }, bendsForSkew) {
  const sorted = Float64Array.from(values.filter((value) => typeof value === "number")).sort();
  const [low, median, high] = [sorted[0] ?? NaN, sorted[sorted.length >> 1], sorted.at(-1) ?? NaN];
  const isSkewed = bendsForSkew && low >= 0 && high - low > SKEWED * (median - low) && high > SKEWED * low;
  const type = /** @type {"log" | "sqrt" | "linear"} */ (isSkewed ? (low > 0 ? "log" : "sqrt") : "linear");
  const shareOf = low < high ? scale({ x: { type, domain: [low, high], range: [0, 1] } }).apply : () => 0.3;
  return { low, high, type, shareOf: /** @type {(value: number) => number} */ (shareOf) };
}
