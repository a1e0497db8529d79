/** @import { Ensemble as Result, EnsemblePoint } from "../api/results.js" */
import { useState } from "preact/hooks";
import { titleOf } from "../api/catalog.js";
import { extent } from "../charts/axes.js";
import { COLOR } from "../charts/chart.js";
import { Figure } from "../charts/Figure.js";
import { rowBarChart } from "../charts/rowChart.js";
import { seriesChart } from "../charts/seriesChart.js";
import { optionLabelOf } from "../forms/labels.js";
import { Section, Stats } from "../ui/blocks.js";
import { Segmented } from "../ui/controls.js";
import { count, estimate, exact, number, plain } from "../ui/format.js";
import { html } from "../ui/html.js";
import { table } from "../ui/Table.js";

/** @typedef {"linear" | "log-x" | "log-log"} Scales */

const SCALES = [
  ["linear", "Linear"],
  ["log-x", "Log x"],
  ["log-log", "Log-log"],
];

/** @param {string} measure */
const nameOf = (measure) => optionLabelOf("measures", measure);

/**
 * @param {EnsemblePoint} point
 * @param {string} measure
 */
const estimateOf = ({ measures }, measure) => estimate(measures[measure].mean, measures[measure].stdError);

/** @param {{result: Result}} props */
export function Ensemble({ result }) {
  const { model, parameter, replicates, measures, points } = result;
  if (parameter === null && measures.some((measure) => points[0].measures[measure].observed != null)) {
    return html`<${NullModel} result=${result} />`;
  }
  if (parameter === null) {
    const detail = `mean ± standard error over ${count(replicates, "graph")}`;
    const stats = measures.map((measure) => ({
      label: nameOf(measure),
      value: estimateOf(points[0], measure),
      detail,
    }));
    return html`<${Stats} items=${stats} />`;
  }

  return html`
    <${Section}
      title="${titleOf(model)} as ${parameter} varies"
      lead="Each point is the mean of ${count(replicates, "graph")}, and ± is one standard error."
    >
      <div class="pair">${measures.map((measure) => html`<${Measure} result=${result} measure=${measure} />`)}</div>
      ${table("Means and standard errors", points, [
        {
          title: parameter,
          cell: (point) => plain(point.value, exact),
        },
        ...measures.map((measure) => ({
          title: nameOf(measure),
          cell: (/** @type {EnsemblePoint} */ point) => estimateOf(point, measure),
        })),
      ])}
    <//>`;
}

/**
 * The real network beside its rewired versions.
 * @param {{result: Result}} props
 */
function NullModel({ result: { measures, replicates, points } }) {
  const rows = measures.map((measure) => ({ measure, ...points[0].measures[measure] }));
  const lead =
    `The null model is ${count(replicates, "version")} of the network, rewired so that every node keeps its degree. ` +
    "z is how many of their standard deviations the real network lies from their mean. ± is one standard error.";

  // The bars have no whiskers: the error of the mean would make the network look more unusual than it is.
  /** @param {(typeof rows)[0]} row */
  const chartOf = ({ measure, observed, mean, z }) =>
    rowBarChart({
      title: nameOf(measure),
      caption: z == null ? "There is no z, since the versions do not vary or a value is missing." : `z = ${number(z)}`,
      whyEmpty: "This measure is not defined on any of the graphs.",
      x: { label: nameOf(measure), field: measure },
      nameField: "graph",
      bars: [
        ...(observed == null ? [] : [{ name: "Observed", value: observed, color: COLOR.core }]),
        ...(mean === null ? [] : [{ name: "Null model", value: mean, color: COLOR.sky }]),
      ],
    });

  return html`
    <${Section} title="The network against its null model" lead=${lead}>
      ${table("The network against its null model", rows, [
        { title: "Measure", cell: (row) => nameOf(row.measure), isText: true },
        { title: "Observed", cell: (row) => number(row.observed) },
        { title: "Null model", cell: (row) => estimate(row.mean, row.stdError) },
        { title: "z", cell: (row) => number(row.z) },
      ])}
      <div class="pair">${rows.map((row) => html`<${Figure} chart=${chartOf(row)} />`)}</div>
    <//>`;
}

/** @param {{result: Result, measure: string}} props */
function Measure({ result, measure }) {
  const parameter = result.parameter ?? "";
  // Values such as a list of block sizes have no place on an axis, so they stand in their order.
  const isNumeric = result.points.every(({ value }) => typeof value === "number");
  const points = result.points
    .map(({ value, measures }, i) => ({
      x: isNumeric ? Number(value) : i,
      y: measures[measure].mean,
      stdError: measures[measure].stdError,
    }))
    .sort((a, b) => a.x - b.x);
  const [scales, setScales] = useState(() => fittingScales(points));
  const isLogY = scales === "log-log";
  const hidesSome = points.some(({ x, y }) => (scales !== "linear" && x <= 0) || (isLogY && y !== null && y <= 0));

  const { observed } = result.points[0].measures[measure];
  const caveat = hidesSome ? " Log axes leave out values of 0 and below." : "";
  const chart = seriesChart({
    title: nameOf(measure),
    caption: `Bars span one standard error either side.${caveat}`,
    whyEmpty: hidesSome ? "Log axes cannot show these values." : "This measure is not defined on any of the graphs.",
    x: {
      label: parameter,
      field: parameter,
      isLog: scales !== "linear",
      isWhole: points.every(({ x }) => Number.isInteger(x)),
      names: isNumeric ? undefined : result.points.map(({ value }) => plain(value)),
    },
    y: { label: nameOf(measure), field: measure, isLog: isLogY },
    guides: observed == null ? [] : [{ label: `Observed: ${number(observed)}`, y: observed }],
    series: [
      {
        label: observed == null ? nameOf(measure) : "Null model",
        color: COLOR.blue,
        shape: "circle",
        isJoined: isNumeric,
        errors: "bars",
        points,
      },
    ],
  });
  const controls = html`
    <${Segmented} label="Axes of ${nameOf(measure)}" options=${SCALES} value=${scales} onChange=${setScales} />`;
  return html`<${Figure} chart=${chart} controls=${isNumeric && controls} />`;
}

/**
 * @param {{x: number, y: number | null}[]} points
 * @returns {Scales}
 */
function fittingScales(points) {
  const spans = (/** @type {number[]} */ values, /** @type {number} */ factor) => {
    const [low, high] = extent(values);
    return low > 0 && high >= factor * low;
  };
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y ?? 0);
  if (!spans(xs, 20)) {
    return "linear";
  }
  return spans(ys, 4) ? "log-log" : "log-x";
}
