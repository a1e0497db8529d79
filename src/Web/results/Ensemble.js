/** @import { Ensemble as Result, EnsemblePoint } from "../api/results.js" */
import { useState } from "preact/hooks";
import { titleOf } from "../api/catalog.js";
import { extent } from "../charts/axes.js";
import { COLOR } from "../charts/chart.js";
import { Figure } from "../charts/Figure.js";
import { ERROR_WIDTH, seriesChart } from "../charts/seriesChart.js";
import { Section, Stats } from "../ui/blocks.js";
import { Segmented } from "../ui/controls.js";
import { count, estimate, exact, plain, words } from "../ui/format.js";
import { html } from "../ui/html.js";
import { table } from "../ui/Table.js";

/** @typedef {"linear" | "log-x" | "log-log"} Scales */

const SCALES = [
  ["linear", "Linear"],
  ["log-x", "Log x"],
  ["log-log", "Log-log"],
];

/** @type {Record<string, string>} */
const NAMES = {
  maxDegree: "Largest degree",
  maxShell: "Highest shell",
  exponent: "Tail exponent",
  pseudoCores: "Pseudo-cores",
};

/** @param {string} measure */
const nameOf = (measure) => NAMES[measure] ?? words(measure);

/**
 * @param {EnsemblePoint} point
 * @param {string} measure
 */
const estimateOf = ({ measures }, measure) => estimate(measures[measure].mean, measures[measure].stdError);

/** @param {{result: Result}} props */
export function Ensemble({ result }) {
  const { model, parameter, replicates, measures, points } = result;
  if (parameter === null) {
    const detail = `mean of ${count(replicates, "graph")}`;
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
      lead="Each point is the mean of ${count(replicates, "graph")}."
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
  const hidesSome = points.some(({ x, y }) => (scales !== "linear" && x <= 0) || (isLogY && y === 0));

  const caveat = hidesSome ? " Log axes leave out values of 0 and below." : "";
  const chart = seriesChart({
    title: nameOf(measure),
    caption: `Bars span ${ERROR_WIDTH} standard errors either side.${caveat}`,
    whyEmpty: hidesSome ? "Log axes cannot show these values." : "This measure is not defined on any of the graphs.",
    x: {
      label: parameter,
      field: parameter,
      isLog: scales !== "linear",
      isWhole: points.every(({ x }) => Number.isInteger(x)),
      names: isNumeric ? undefined : result.points.map(({ value }) => plain(value)),
    },
    y: { label: nameOf(measure), field: measure, isLog: isLogY },
    series: [
      { label: nameOf(measure), color: COLOR.blue, shape: "circle", isJoined: isNumeric, errors: "bars", points },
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
