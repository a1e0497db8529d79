/** @import { Cascades, ShellPower } from "../api/results.js" */
/** @import { Axis } from "./axes.js" */
/** @import { Chart, Key } from "./chart.js" */
import { areaY, dot, line, ruleX, ruleY } from "@observablehq/plot";
import { hasVerdict } from "../api/results.js";
import { count, estimate, percent, shellNoun } from "../ui/format.js";
import { axes } from "./axes.js";
import { BAND_OPACITY, COLOR } from "./chart.js";
import { shellAxis, shellGroups } from "./shellCharts.js";

/** @type {Axis} */
export const POWER_AXIS = { label: "Mean cascade size", field: "power", span: [0] };

/** @type {Key} */
const RARE_KEY = { label: "Rests on rare outbreaks", color: COLOR.ink, shape: "ring" };

/** @param {ShellPower} row */
const lower = (row) => row.power - (row.stdError ?? 0);

/** @param {ShellPower} row */
const upper = (row) => row.power + (row.stdError ?? 0);

/**
 * Each shell's cascading power, against the bar that makes a pseudo-core.
 * @param {Cascades} result
 * @returns {Chart}
 */
export function powerChart(result) {
  const { layering, core, shells, trials, threshold, thresholdPower } = result;
  const rare = shells.filter((row) => row.rareOutbreaks);
  const x = shellAxis(layering);
  const groups = shellGroups(layering);
  /** @type {(Key & {rows: ShellPower[], radius: number})[]} */
  const kinds = [
    {
      ...groups.other,
      shape: "circle",
      radius: 2.5,
      rows: shells.filter((row) => !row.pseudoCore && row.shell !== core),
    },
    { ...groups.pseudoCore, shape: "square", radius: 4, rows: shells.filter((row) => row.pseudoCore) },
    { ...groups.core, shape: "diamond2", radius: 6, rows: shells.filter((row) => row.shell === core) },
  ];

  /** @param {ShellPower} row */
  const title = (row) =>
    [
      `${x.label} ${row.shell}${row.shell === core ? ", the core" : ""}${row.pseudoCore ? ", a pseudo-core" : ""}`,
      `${POWER_AXIS.label}: ${estimate(row.power, row.stdError)}`,
      count(row.nodes, "node"),
      ...(row.rareOutbreaks ? [RARE_KEY.label] : []),
    ].join("\n");

  /** @type {Key} */
  const bar = { label: `${percent(threshold)} of the core’s power`, color: COLOR.ink, shape: "dashed" };

  return {
    title: `Cascading power per ${shellNoun(layering)}`,
    caption: `Each mean is over ${count(trials, "trial")}, and its error band may be thinner than the line.`,
    legend: [
      ...kinds.filter((kind) => kind.rows.length > 0),
      { label: "Mean ± standard error", color: COLOR.blue, shape: "band" },
      ...(hasVerdict(result) ? [bar] : []),
      ...(rare.length > 0 ? [RARE_KEY] : []),
    ],
    rows: shells.map((row) => ({ ...row, core: row.shell === core })),
    tips: shells.map((row) => ({ x: row.shell, y: row.power, text: () => title(row) })),
    tipsAlong: "x",
    options(width) {
      const xs = shells.map((row) => row.shell);
      const heights = shells.map((row) => 1.02 * upper(row));
      const frame = axes(x, xs, POWER_AXIS, heights, width);
      const at = { x: "shell", y: "power" };
      const interval = { x: "shell", y1: lower, y2: upper };
      // Dots shrink where they would hide the line and its band.
      const scale = Math.min(1, Math.max(0.5, width / (8 * shells.length)));
      return {
        ...frame,
        marks: [
          ...frame.marks,
          shells.length > 1
            ? areaY(shells, { ...interval, fill: COLOR.blue, fillOpacity: BAND_OPACITY })
            : ruleX(shells, { ...interval, stroke: COLOR.blue, strokeOpacity: BAND_OPACITY, strokeWidth: 24 }),
          line(shells, { ...at, stroke: COLOR.blue, strokeWidth: 1.5 }),
          ruleY(hasVerdict(result) ? [thresholdPower] : [], { stroke: COLOR.ink, strokeDasharray: "5 5" }),
          kinds.map(({ rows, color, shape, radius }) =>
            dot(rows, { ...at, fill: color, symbol: shape, r: rows.length > 1 ? radius * scale : radius }),
          ),
          dot(rare, { ...at, stroke: COLOR.ink, strokeWidth: 1, r: 5.5 * scale }),
        ],
      };
    },
  };
}
