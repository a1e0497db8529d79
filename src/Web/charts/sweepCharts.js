/** @import { Sweep } from "../api/results.js" */
/** @import { Axis } from "./axes.js" */
/** @import { Chart } from "./chart.js" */
import { axisX, axisY, dot, rect, scale } from "@observablehq/plot";
import { estimate, number, percent, shellNoun } from "../ui/format.js";
import { axisStyle, tooltip } from "./axes.js";
import { COLOR } from "./chart.js";
import { colorBar } from "./colorBar.js";
import { seriesChart } from "./seriesChart.js";
import { shellAxis } from "./shellCharts.js";

/** @typedef {"relative" | "absolute"} SweepView */

/** @param {Sweep} sweep */
export const byRisingP = (sweep) => sweep.points.toSorted((a, b) => a.p - b.p);

/**
 * Shells across and p upward, each in equal steps.
 * @param {Sweep} sweep
 * @param {SweepView} view
 * @returns {Chart}
 */
export function sweepHeatMap(sweep, view) {
  const points = byRisingP(sweep);
  const shells = points[0].shells.map((row) => row.shell);
  const { label } = shellAxis(sweep.layering);
  const cells = points.flatMap(({ p, corePower, shells }, y) =>
    shells.map((row, x) => ({ p, ...row, ofCore: row.power / corePower, x, y })),
  );
  const shade = (/** @type {(typeof cells)[0]} */ cell) => (view === "relative" ? cell.ofCore : cell.power);
  const top = cells.reduce((most, cell) => Math.max(most, shade(cell)), 1);
  const color = scale({ color: { type: "linear", scheme: "viridis", domain: [0, top] } });

  /** @param {(typeof cells)[0]} cell */
  const title = (cell) =>
    [
      `${label} ${cell.shell} at p = ${cell.p}${cell.pseudoCore ? ", a pseudo-core" : ""}`,
      `Mean cascade size: ${estimate(cell.power, cell.stdError)}`,
      `${percent(cell.ofCore)} of the core’s`,
    ].join("\n");

  return {
    title: `Cascading power by ${shellNoun(sweep.layering)} and p`,
    caption:
      `A dot marks a pseudo-core: at least ${percent(sweep.threshold)} of the core’s power. ` +
      `Each ${shellNoun(sweep.layering)} that has nodes is one column, and the core is the last.`,
    legend: [],
    rows: cells.map(({ x, y, ...row }) => row),
    options: (width) => ({
      height: Math.min(520, 110 + 30 * points.length),
      marginTop: 60,
      x: { domain: [-0.5, shells.length - 0.5] },
      y: { domain: [-0.5, points.length - 0.5] },
      color: { type: "identity" },
      marks: [
        axisX(spaced(shells.length, width / 50), {
          ...axisStyle(label),
          tickFormat: (x) => String(shells[x]),
          tickSize: 4,
        }),
        axisY(spaced(points.length, 20), {
          ...axisStyle("Infection probability p"),
          tickFormat: (y) => number(points[y].p),
          tickSize: 0,
          tickPadding: 6,
        }),
        rect(cells, {
          x1: (cell) => cell.x - 0.5,
          x2: (cell) => cell.x + 0.5,
          y1: (cell) => cell.y - 0.5,
          y2: (cell) => cell.y + 0.5,
          fill: (cell) => color.apply(shade(cell)),
          shapeRendering: "crispEdges",
        }),
        dot(
          cells.filter((cell) => cell.pseudoCore),
          {
            x: "x",
            y: "y",
            r: Math.min(3, Math.max(1, (0.25 * width) / shells.length)),
            fill: (cell) => (shade(cell) > top / 2 ? "black" : "white"),
          },
        ),
        view === "relative"
          ? colorBar(color, top, "Share of the core’s power", percent)
          : colorBar(color, top, "Mean cascade size", number),
        tooltip(cells, { x: "x", y: "y", title }),
      ],
    }),
  };
}

/**
 * At most `room` evenly spaced positions, ending on the last.
 * @param {number} length
 * @param {number} room
 */
function spaced(length, room) {
  const stride = Math.ceil(length / room);
  return [...Array(length).keys()].filter((i) => (length - 1 - i) % stride === 0);
}

/**
 * @param {Sweep} sweep
 * @param {string} title
 * @param {Axis} y
 * @param {(point: Sweep["points"][0]) => number} measure
 * @param {string} color
 */
function chartOverP(sweep, title, y, measure, color) {
  const points = byRisingP(sweep).map((point) => ({ x: point.p, y: measure(point) }));
  return seriesChart({
    title,
    x: { label: "Infection probability p", field: "p", span: [0] },
    y: { ...y, span: [0] },
    series: [{ label: y.label, color, shape: "circle", isJoined: true, points }],
  });
}

/** @param {Sweep} sweep */
export const coreReachChart = (sweep) =>
  chartOverP(
    sweep,
    "How far the core reaches",
    { label: "Share of nodes infected", field: "share", isShare: true },
    (point) => point.corePower / sweep.nodes,
    COLOR.core,
  );

/** @param {Sweep} sweep */
export const pseudoCoreCountChart = (sweep) =>
  chartOverP(
    sweep,
    "Number of pseudo-cores",
    { label: "Pseudo-cores", field: "pseudoCores", isWhole: true },
    (point) => point.pseudoCores.length,
    COLOR.pseudoCore,
  );
