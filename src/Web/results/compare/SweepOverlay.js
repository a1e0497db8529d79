/** @import { Sweep } from "../../api/results.js" */
/** @import { Axis } from "../../charts/axes.js" */
/** @import { Entry } from "./entries.js" */
import { useState } from "preact/hooks";
import { Figure } from "../../charts/Figure.js";
import { seriesChart } from "../../charts/seriesChart.js";
import { byRisingP, CORE_REACH, P_AXIS, PSEUDO_CORE_COUNT } from "../../charts/sweepCharts.js";
import { Section } from "../../ui/blocks.js";
import { Segmented } from "../../ui/controls.js";
import { html } from "../../ui/html.js";

const SCALES = [
  [false, "p"],
  [true, "p ÷ threshold"],
];

/** @type {Axis} */
const RELATIVE_AXIS = { label: "Multiple of the epidemic threshold", field: "relativeP" };

/** @param {{entries: Entry[]}} props */
export function SweepOverlay({ entries }) {
  const [wantsRelative, setRelative] = useState(false);
  const sweeps = entries.flatMap(({ key, sweep }) => (sweep ? { key, sweep } : []));
  if (sweeps.length === 0) {
    return null;
  }

  const canScale = sweeps.every(({ sweep }) => sweep.points.every((point) => point.relativeP != null));
  const isRelative = wantsRelative && canScale;

  /** @param {typeof CORE_REACH} curve */
  function figure({ title, whyEmpty, y, valueAt }) {
    const pointsOf = (/** @type {Sweep} */ sweep) =>
      byRisingP(sweep).map((point) => ({
        x: isRelative ? Number(point.relativeP) : point.p,
        y: valueAt(point, sweep),
      }));
    const series = sweeps.map(({ key, sweep }) => ({ ...key, isJoined: true, points: pointsOf(sweep) }));
    const x = { ...(isRelative ? RELATIVE_AXIS : P_AXIS), span: [0] };
    return html`<${Figure} chart=${{ ...seriesChart({ title, whyEmpty, x, y, series }), legend: series }} />`;
  }

  const scales = html`<${Segmented} label="Across" options=${SCALES} value=${isRelative} onChange=${setRelative} />`;
  return html`
    <${Section} title="Power as p grows" aside=${canScale && scales}>
      ${figure(CORE_REACH)}${figure(PSEUDO_CORE_COUNT)}
    <//>`;
}
