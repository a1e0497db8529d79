/** @import { Axis } from "./axes.js" */
/** @import { Chart, DotShape, Key, Wording } from "./chart.js" */
import { axisX, axisY, dot, gridX, gridY, rect, ruleX, ruleY, text } from "@observablehq/plot";
import { estimate } from "../ui/format.js";
import { axisStyle, formatOn } from "./axes.js";

/** @typedef {{name: string, value: number, stdError?: number | null, color: string}} RowBar */
/** @typedef {Key & {values: Map<string, number | null>}} RowDots Its values are by the name of their row. */

const ROW_HEIGHT = 26;
const FEW_ROWS = 6;
const LONGEST_NAME = 22;

/**
 * A lying bar for each of a few named things, from the top down.
 * @param {Wording & {x: Axis, nameField: string, bars: RowBar[]}} description
 * @returns {Chart}
 */
export function rowBarChart({ x, nameField, bars, ...wording }) {
  const placed = bars.map((bar, row) => {
    const error = bar.stdError ?? 0;
    return { ...bar, row, low: bar.value - error, high: bar.value + error };
  });
  const spell = (/** @type {RowBar} */ { value, stdError }) =>
    stdError ? estimate(value, stdError) : formatOn(x, value);
  return {
    ...wording,
    legend: [],
    rows: bars.map(({ name, value, stdError }) => ({
      [nameField]: name,
      [x.field]: value,
      ...(stdError !== undefined && { stdError }),
    })),
    tips: placed.map((bar) => ({ x: bar.value, y: bar.row, text: () => `${bar.name}\n${x.label}: ${spell(bar)}` })),
    tipsAlong: "y",
    options(width) {
      const frame = rowFrame(
        x,
        bars.map((bar) => bar.name),
        width,
      );
      const [y1, y2] = [-0.33, 0.33].map((offset) => (/** @type {{row: number}} */ bar) => bar.row + offset);
      const label = {
        y: "row",
        text: (/** @type {RowBar} */ bar) => formatOn(x, bar.value),
        textAnchor: /** @type {const} */ ("start"),
        dx: 6,
      };
      const hasLength = placed.some((bar) => bar.low !== 0 || bar.high !== 0);
      return {
        ...frame,
        marginRight: 56,
        x: hasLength ? {} : { domain: [0, 1] },
        color: { type: "identity" },
        marks: [
          ...frame.marks,
          rect(placed, { x1: 0, x2: "value", y1, y2, fill: "color" }),
          ruleX([0], { stroke: "var(--grey)" }),
          ruleY(
            placed.filter((bar) => bar.stdError),
            { x1: "low", x2: "high", y: "row", marker: "tick" },
          ),
          text(placed, { ...label, x: (bar) => Math.max(0, bar.high) }),
        ],
      };
    },
  };
}

/**
 * A row for each name, and in it a dot for each series.
 * @param {Wording & {x: Axis, nameField: string, names: string[], series: RowDots[]}} description
 * @returns {Chart}
 */
export function rowDotChart({ x, nameField, names, series, ...wording }) {
  const dots = names.flatMap((name, row) =>
    series.flatMap((one) => {
      const value = one.values.get(name);
      return value == null ? [] : { name, row, value, series: one };
    }),
  );
  return {
    ...wording,
    legend: series,
    rows: dots.map(({ name, value, series }) => ({ series: series.label, [nameField]: name, [x.field]: value })),
    tips: dots.map(({ name, row, value, series }) => ({
      x: value,
      y: row,
      text: () => `${series.label}\n${name}\n${x.label}: ${formatOn(x, value)}`,
    })),
    options(width) {
      const frame = rowFrame(x, names, width);
      const dotsOf = (/** @type {RowDots} */ one) =>
        dot(
          dots.filter((point) => point.series === one),
          {
            x: "value",
            y: "row",
            r: 4.5,
            fill: one.color,
            fillOpacity: 0.85,
            symbol: /** @type {DotShape} */ (one.shape),
          },
        );
      const lines = gridY([...names.keys()], { stroke: "var(--grid)", strokeOpacity: 1 });
      return { ...frame, x: { inset: 10, nice: true }, marks: [...frame.marks, lines, series.map(dotsOf)] };
    },
  };
}

/**
 * @param {Axis} x
 * @param {string[]} names
 * @param {number} width
 */
function rowFrame(x, names, width) {
  const labels = names.map((name) => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name));
  const marginLeft = 14 + 6.4 * Math.max(4, ...labels.map((label) => label.length));
  const ticks = Math.max(2, (width - marginLeft) / 110);
  return {
    height: 58 + names.length * (names.length <= FEW_ROWS ? 1.7 : 1) * ROW_HEIGHT,
    marginLeft,
    y: { domain: [names.length - 0.5, -0.5] },
    marks: [
      gridX({ ticks, stroke: "var(--grid)", strokeOpacity: 1 }),
      axisX({ ...axisStyle(x.label), ticks, tickSize: 0, tickFormat: (tick) => formatOn(x, tick) }),
      axisY([...names.keys()], { ...axisStyle(null), tickFormat: (row) => labels[row], tickSize: 0, tickPadding: 6 }),
    ],
  };
}
