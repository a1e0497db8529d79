/** @import { Axis } from "../../charts/axes.js" */
/** @import { Series } from "../../charts/seriesChart.js" */
/** @import { Entry } from "./entries.js" */
import { useState } from "preact/hooks";
import { Figure } from "../../charts/Figure.js";
import { POWER_AXIS } from "../../charts/powerChart.js";
import { seriesChart } from "../../charts/seriesChart.js";
import { MEASURE_AXES, needsLog, shellAxis } from "../../charts/shellCharts.js";
import { Section } from "../../ui/blocks.js";
import { Select } from "../../ui/controls.js";
import { capitalise, shellNoun } from "../../ui/format.js";
import { html } from "../../ui/html.js";
import { layeringsOf } from "./entries.js";

/** @typedef {{shell: number, nodes: number, stdError?: number | null}} Row */

const SIZES = [
  [false, "In nodes"],
  [true, "As a share of the graph"],
];

/**
 * Charts per shell. Networks of different depth and size fit one figure once each is scaled by its own.
 * @param {{entries: Entry[]}} props
 */
export function ShellOverlay({ entries }) {
  const [byCore, setByCore] = useState(false);
  const [bySize, setBySize] = useState(false);
  const layerings = layeringsOf(entries);
  const layering = layerings.length === 1 ? layerings[0] : "shell";
  const noun = shellNoun(layering);
  const ownAxis = shellAxis(layering);
  const x = byCore ? { label: `${ownAxis.label} ÷ the core’s`, field: "shellOverCore", span: [0, 1] } : ownAxis;

  /**
   * @template {Row} R
   * @param {(entry: Entry) => {core: number, shells: R[]} | undefined} partOf
   * @param {(row: R) => number | null} measure
   * @param {boolean} isInNodes
   * @returns {Series[]}
   */
  const seriesOf = (partOf, measure, isInNodes) =>
    entries.flatMap((entry) => {
      const part = partOf(entry);
      if (!part) {
        return [];
      }
      const size = isInNodes && bySize ? part.shells.reduce((sum, row) => sum + row.nodes, 0) : 1;
      const scaled = (/** @type {number | null} */ value) => (value === null ? null : value / size);
      const points = part.shells.map((row) => ({
        x: byCore ? row.shell / Math.max(1, part.core) : row.shell,
        y: scaled(measure(row)),
        ...(row.stdError !== undefined && { stdError: scaled(row.stdError) }),
        detail: byCore ? `${capitalise(noun)} ${row.shell}` : undefined,
      }));
      return { ...entry.key, isJoined: true, points };
    });

  /**
   * Even one series is named, since not every chosen result is in every chart.
   * @param {string} what
   * @param {Axis} y
   * @param {Series[]} series
   * @param {string} [caption]
   */
  const chart = (what, y, series, caption) =>
    series.length > 0
      ? [{ ...seriesChart({ title: `${what} per ${noun}`, caption, x, y, series }), legend: series }]
      : [];

  /** @param {Axis} axis */
  const sized = (axis) =>
    bySize ? { label: `${axis.label} ÷ the graph’s size`, field: "shareOfGraph", isShare: true, span: [0] } : axis;

  const structure = (/** @type {Entry} */ entry) => entry.shells;
  const powers = seriesOf(
    (entry) => entry.cascades,
    (row) => row.power,
    true,
  );
  const sizes = seriesOf(structure, (row) => row.nodes, true);
  const allSizes = sizes.flatMap((one) => one.points.map((point) => point.y ?? 0));
  const charts = [
    ...chart(
      "Cascading power",
      sized(POWER_AXIS),
      powers.map((one) => ({ ...one, errors: "band" })),
      "Bands span one standard error either side.",
    ),
    ...chart(
      "Nodes",
      { ...sized(MEASURE_AXES.nodes), span: [0], isLog: sizes.length > 0 && needsLog(allSizes) },
      sizes,
    ),
    ...chart(
      "Density",
      MEASURE_AXES.density,
      seriesOf(structure, (row) => row.density, false).map((one) => ({ ...one, isJoined: false })),
    ),
    ...chart(
      "Leakage",
      MEASURE_AXES.leakage,
      seriesOf(structure, (row) => row.leakage, false),
    ),
  ];
  if (charts.length === 0) {
    return null;
  }

  const depths = [
    [false, "By number"],
    [true, "Scaled by the core’s"],
  ];
  const scales = html`
    <div class="actions">
      <${Select} label="${capitalise(noun)}s" options=${depths} value=${byCore} onChange=${setByCore} />
      <${Select} label="Sizes" options=${SIZES} value=${bySize} onChange=${setBySize} />
    </div>`;
  return html`
    <${Section} title="${capitalise(noun)} by ${noun}" aside=${scales}>
      ${charts.map((one) => html`<${Figure} key=${one.title} chart=${one} />`)}
    <//>`;
}
