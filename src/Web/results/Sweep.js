/** @import { Sweep as Result } from "../api/results.js" */
/** @import { SweepView } from "../charts/sweepCharts.js" */
import { useState } from "preact/hooks";
import { Figure } from "../charts/Figure.js";
import { byRisingP, CORE_REACH, PSEUDO_CORE_COUNT, sweepCurveChart, sweepHeatMap } from "../charts/sweepCharts.js";
import { Section } from "../ui/blocks.js";
import { Segmented } from "../ui/controls.js";
import { capitalise, multiple, number } from "../ui/format.js";
import { html } from "../ui/html.js";
import { table } from "../ui/Table.js";
import { describeRegime, namePseudoCores } from "./Cascades.js";
import { describeProcess } from "./describe.js";

const VIEWS = [
  ["relative", "Against the core"],
  ["absolute", "In nodes"],
];

/** @param {Result["points"][0]} point */
const rareCount = ({ shells }) => shells.filter((row) => row.rareOutbreaks).length || "–";

/** @param {{result: Result}} props */
export function Sweep({ result }) {
  // A lone shell is the core, and against itself would be one flat colour.
  const hasOthers = result.points[0].shells.length > 1;
  const [view, setView] = useState(/** @type {SweepView} */ (hasOthers ? "relative" : "absolute"));
  const process = capitalise(describeProcess(result));
  const controls = html`<${Segmented} label="Show power" options=${VIEWS} value=${view} onChange=${setView} />`;
  return html`
    <${Section}
      title="Power as p grows"
      lead="${process}. Each row is one p. The brighter a cell, the farther its cascades get."
    >
      <${Figure} chart=${sweepHeatMap(result, view)} controls=${controls} />
      <div class="pair">
        <${Figure} chart=${sweepCurveChart(result, CORE_REACH)} />
        <${Figure} chart=${sweepCurveChart(result, PSEUDO_CORE_COUNT)} />
      </div>
      ${table("Pseudo-cores at each p", byRisingP(result), [
        { title: "p", cell: (point) => number(point.p) },
        { title: "× threshold", cell: (point) => multiple(point.relativeP) },
        { title: "Core’s power", cell: (point) => number(point.corePower) },
        { title: "Means resting on rare outbreaks", cell: rareCount },
        { title: "Regime", cell: describeRegime, isText: true },
        { title: "Pseudo-cores", cell: (point) => namePseudoCores(point, result.layering), isText: true },
      ])}
    <//>`;
}
