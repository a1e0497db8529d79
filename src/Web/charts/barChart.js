/** @import { Axis } from "./axes.js" */
/** @import { Chart, Wording } from "./chart.js" */
import { rect } from "@observablehq/plot";
import { axes, extent, formatOn } from "./axes.js";

/** @typedef {{label: string, color: string}} Group */
/** @typedef {{x: number, y: number, group: Group, name?: string}} Bar The name stands for x in the tooltip. */

const THINNEST = 1.2;
const WIDEST = 64;

/**
 * Upright bars along a numbered axis, so that a missing shell leaves a gap.
 * @param {Wording & {x: Axis, y: Axis, bars: Bar[], step?: number}} description
 * @returns {Chart}
 */
export function barChart({ x, y, bars, step = 1, ...text }) {
  const groups = [...new Set(bars.map((bar) => bar.group))];

  /** @param {Bar} bar */
  const title = (bar) =>
    [`${x.label}: ${bar.name ?? formatOn(x, bar.x)}`, `${y.label}: ${formatOn(y, bar.y)}`]
      .concat(groups.length > 1 ? bar.group.label : [])
      .join("\n");

  return {
    ...text,
    legend: groups.length > 1 ? groups.map((group) => ({ ...group, shape: "bar" })) : [],
    rows: bars.map((bar) => ({ [x.field]: bar.x, [y.field]: bar.y, group: bar.group.label })),
    tips: bars.map((bar) => ({ x: bar.x, y: bar.y, text: () => title(bar) })),
    tipsAlong: "x",
    options(width) {
      const [first, last] = extent(bars.map((bar) => bar.x));
      const margin = step * (first === last ? 0.95 : 0.5);
      const heights = bars.map((bar) => bar.y);
      const base = y.isLog ? 0.6 * 10 ** Math.floor(Math.log10(extent(heights)[0])) : 0;
      const frame = axes(x, [first - margin, last + margin], y, [base, ...heights], width);
      const pixel = (last - first + 2 * margin) / width;
      const halfWidth = Math.min(Math.max(0.8 * step, THINNEST * pixel), WIDEST * pixel) / 2;
      const columns = rect(bars, {
        x1: (bar) => bar.x - halfWidth,
        x2: (bar) => bar.x + halfWidth,
        y1: /** @type {number[]} */ (frame.y.domain)[0],
        y2: "y",
        fill: (bar) => bar.group.color,
      });
      return {
        ...frame,
        color: { type: "identity" },
        marks: [...frame.marks, columns],
      };
    },
  };
}
