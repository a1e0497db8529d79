/** @import { Cascades, Degrees, Shells } from "../api/results.js" */
/** @import { Job, Layering } from "../api/types.js" */
/** @import { Axis } from "../charts/axes.js" */
/** @import { Chart, Key } from "../charts/chart.js" */
/** @import { DegreeView } from "../charts/degreeCharts.js" */
/** @import { Series } from "../charts/seriesChart.js" */
import { useState } from "preact/hooks";
import { STUDY } from "../api/catalog.js";
import { degreeChartOf, degreePoints } from "../charts/degreeCharts.js";
import { Figure } from "../charts/Figure.js";
import { POWER_AXIS } from "../charts/powerChart.js";
import { ERROR_WIDTH, seriesChart } from "../charts/seriesChart.js";
import { MEASURE_AXES, needsLog, shellAxis } from "../charts/shellCharts.js";
import { Notes } from "../ui/blocks.js";
import { shellNoun } from "../ui/format.js";
import { html } from "../ui/html.js";
import { DegreeViews } from "./Degrees.js";

/** The kinds whose charts can be overlaid. Each but the study is also the name of a part of the study. */
export const COMPARABLE = [STUDY, "cascades", "shells", "degrees"];

/** @typedef {{key: Key, degrees?: Degrees, shells?: Shells, cascades?: Cascades}} Entry */

/**
 * The charts of several results, each laid over the others'.
 * @param {{results: {job: Job, key: Key}[]}} props
 */
export function Overlay({ results }) {
  const [view, setView] = useState(/** @type {DegreeView} */ ("tail"));
  /** @type {Entry[]} */
  const entries = results.map(({ job, key }) => ({
    key,
    ...(job.kind === STUDY ? job.result : { [job.kind]: job.result }),
  }));
  const layerings = [...new Set(entries.flatMap(({ shells, cascades }) => (shells ?? cascades)?.layering ?? []))];
  const layering = layerings.length === 1 ? layerings[0] : "shell";

  // Later dots are smaller, since a null model has the very same degrees as its network.
  const degrees = entries.flatMap(({ key, degrees }, i) =>
    degrees
      ? { ...key, radius: 4.5 - (2.25 * i) / Math.max(1, entries.length - 1), points: degreePoints(degrees, view) }
      : [],
  );
  const degreeChart = withLegend(degreeChartOf(degrees, view), degrees);
  const controls = html`<${DegreeViews} view=${view} onChange=${setView} />`;
  const mixed =
    "Some of these results are by shell and some by onion layer. Their numbers share an axis, but not a meaning.";

  return html`
    <${Notes} notes=${layerings.length > 1 ? [mixed] : []} />
    ${shellCharts(entries, layering).map((chart) => html`<${Figure} key=${chart.title} chart=${chart} />`)}
    ${degrees.length > 0 && html`<${Figure} chart=${degreeChart} controls=${controls} />`}`;
}

/**
 * Even one series is named, since not every chosen result is in every chart.
 * @param {Chart} chart
 * @param {Series[]} series
 */
const withLegend = (chart, series) => ({ ...chart, legend: series });

/**
 * @param {Entry[]} entries
 * @param {Layering} layering
 */
function shellCharts(entries, layering) {
  /**
   * @param {string} what
   * @param {Axis} y
   * @param {Series[]} series
   * @param {string} [caption]
   */
  function chart(what, y, series, caption) {
    const title = `${what} per ${shellNoun(layering)}`;
    return series.length > 0
      ? [withLegend(seriesChart({ title, caption, x: shellAxis(layering), y, series }), series)]
      : [];
  }

  /**
   * @param {keyof typeof MEASURE_AXES} measure
   * @returns {Series[]}
   */
  const structure = (measure) =>
    entries.flatMap(({ key, shells }) =>
      shells
        ? {
            ...key,
            isJoined: measure !== "density",
            points: shells.shells.map((row) => ({ x: row.shell, y: row[measure] })),
          }
        : [],
    );

  /** @type {Series[]} */
  const powers = entries.flatMap(({ key, cascades }) => {
    const points = cascades?.shells.map((row) => ({ x: row.shell, y: row.power, stdError: row.stdError }));
    return points ? { ...key, isJoined: true, errors: "band", points } : [];
  });

  const sizes = entries.flatMap(({ shells }) => shells?.shells.map((row) => row.nodes) ?? []);
  return [
    ...chart("Cascading power", POWER_AXIS, powers, `Bands span ${ERROR_WIDTH} standard errors either side.`),
    ...chart(
      "Nodes",
      { ...MEASURE_AXES.nodes, span: [0], isLog: sizes.length > 0 && needsLog(sizes) },
      structure("nodes"),
    ),
    ...chart("Density", MEASURE_AXES.density, structure("density")),
    ...chart("Leakage", MEASURE_AXES.leakage, structure("leakage")),
  ];
}
