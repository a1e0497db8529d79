/** @import { Job } from "../../api/types.js" */
/** @import { Key } from "../../charts/chart.js" */
/** @import { DegreeView } from "../../charts/degreeCharts.js" */
/** @import { Entry } from "./entries.js" */
import { useState } from "preact/hooks";
import { degreeChartOf, degreePoints } from "../../charts/degreeCharts.js";
import { ChartSource, Figure } from "../../charts/Figure.js";
import { Notes, Section } from "../../ui/blocks.js";
import { html } from "../../ui/html.js";
import { DegreeViews } from "../Degrees.js";
import { sourceOf } from "../describe.js";
import { entryOf, warningsOn } from "./entries.js";
import { RankingOverlay } from "./RankingOverlay.js";
import { ShellOverlay } from "./ShellOverlay.js";
import { SummaryTable } from "./SummaryTable.js";
import { SweepOverlay } from "./SweepOverlay.js";
import { WalkOverlay } from "./WalkOverlay.js";

/**
 * The charts of several results, each laid over the others'. A part that no result has is left out.
 * @param {{results: {job: Job, key: Key}[]}} props
 */
export function Overlay({ results }) {
  const entries = results.map(({ job, key }) => entryOf(job, key));
  const parts = [SummaryTable, ShellOverlay, WalkOverlay, SweepOverlay, RankingOverlay, DegreeOverlay];
  return html`
    <${Notes} notes=${warningsOn(entries)} />
    <${ChartSource.Provider} value=${results.map(({ job }) => sourceOf(job)).join("\n")}>
      ${entries.length > 0 && parts.map((Part) => html`<${Part} entries=${entries} />`)}
    <//>`;
}

/** @param {{entries: Entry[]}} props */
function DegreeOverlay({ entries }) {
  const [view, setView] = useState(/** @type {DegreeView} */ ("tail"));

  // Later dots are smaller, since a null model has the very same degrees as its network.
  const series = entries.flatMap(({ key, degrees }, i) =>
    degrees
      ? { ...key, radius: 4.5 - (2.25 * i) / Math.max(1, entries.length - 1), points: degreePoints(degrees, view) }
      : [],
  );
  if (series.length === 0) {
    return null;
  }
  const controls = html`<${DegreeViews} view=${view} onChange=${setView} />`;
  return html`
    <${Section} title="Degrees">
      <${Figure} chart=${{ ...degreeChartOf(series, view), legend: series }} controls=${controls} />
    <//>`;
}
