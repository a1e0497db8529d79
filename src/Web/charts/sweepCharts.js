/** @import { Spreading, Sweep } from "../api/results.js" */
/** @import { Axis } from "./axes.js" */
/** @import { Chart } from "./chart.js" */
import { axisX, axisY, dot, rect, scale } from "@observablehq/plot";
import { hasVerdict, pToTransmit } from "../api/results.js";
import { estimate, number, percent, shellNoun } from "../ui/format.js";
import { axisStyle } from "./axes.js";
import { COLOR } from "./chart.js";
import { colorBar } from "./colorBar.js";
import { seriesChart } from "./seriesChart.js";
import { shellAxis } from "./shellCharts.js";

/** @typedef {"relative" | "absolute"} SweepView */

/** @type {Axis} */
export const P_AXIS = { label: "Infection probability p", field: "p" };

/**
 * A line at the p of the epidemic threshold, unless it lies far beyond the points.
 * @param {Spreading & {points: {p: number | null}[]}} result
 */
export function thresholdGuides({ epidemicThreshold, recovery, points }) {
  const x = epidemicThreshold == null ? Infinity : pToTransmit(epidemicThreshold, recovery ?? 1);
  return points.some(({ p }) => x <= 2 * Number(p)) ? [{ label: "Epidemic threshold", x }] : [];
}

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
      `${label} ${cell.shell} at p = ${number(cell.p)}${cell.pseudoCore ? ", a pseudo-core" : ""}`,
      `Mean cascade size: ${estimate(cell.power, cell.stdError)}`,
      `${percent(cell.ofCore)} of the core’s`,
      ...(cell.rareOutbreaks ? ["Rests on rare outbreaks"] : []),
    ].join("\n");

  return {
    title: `Cascading power by ${shellNoun(sweep.layering)} and p`,
    caption:
      `A dot marks a pseudo-core: at least ${percent(sweep.threshold)} of the core’s power. ` +
      `Each ${shellNoun(sweep.layering)} that has nodes is one column, and the core is the last.`,
    legend: [],
    rows: cells.map(({ x, y, ...row }) => row),
    tips: cells.map((cell) => ({ x: cell.x, y: cell.y, text: () => title(cell) })),
    options: (width) => ({
      height: Math.min(520, 110 + 30 * points.length),
      marginTop: 60,
      marginLeft: 32 + 7 * Math.max(...points.map((point) => number(point.p).length)),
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
          ...axisStyle(P_AXIS.label),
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
 * Something that changes with p.
 * @typedef {object} SweepCurve
 * @property {string} title
 * @property {string} [whyEmpty]
 * @property {Axis} y
 * @property {string} color
 * @property {(point: Sweep["points"][0], sweep: Sweep) => number | null} valueAt
 */

/** @type {SweepCurve} */
export const CORE_REACH = {
  title: "How far the core reaches",
  y: { label: "Share of nodes infected", field: "share", isShare: true, span: [0] },
  color: COLOR.core,
  valueAt: (point, sweep) => point.corePower / sweep.nodes,
};

/** @type {SweepCurve} */
export const PSEUDO_CORE_COUNT = {
  title: "Number of pseudo-cores",
  whyEmpty: "There is no verdict at any of these p.",
  y: { label: "Number of pseudo-cores", field: "pseudoCores", isWhole: true, span: [0] },
  color: COLOR.pseudoCore,
  valueAt: (point) => (hasVerdict(point) ? point.pseudoCores.length : null),
};

/**
 * @param {Sweep} sweep
 * @param {SweepCurve} curve
 */
export function sweepCurveChart(sweep, { y, color, valueAt, ...wording }) {
  const points = byRisingP(sweep).map((point) => ({ x: point.p, y: valueAt(point, sweep) }));
  return seriesChart({
    ...wording,
    x: { ...P_AXIS, span: [0] },
    y,
    guides: thresholdGuides(sweep),
    series: [{ label: y.label, color, shape: "circle", isJoined: true, points }],
  });
}
