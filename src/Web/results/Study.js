/** @import { Study as Result } from "../api/results.js" */
/** @import { Job } from "../api/types.js" */
import { Stats } from "../ui/blocks.js";
import { count, number, shellNoun } from "../ui/format.js";
import { html } from "../ui/html.js";
import { cascadeStats, Power } from "./Cascades.js";
import { Degrees } from "./Degrees.js";
import { ExampleWalks } from "./ExampleWalks.js";
import { ResultNotes } from "./ResultNotes.js";
import { Shells } from "./Shells.js";
import { StepCurves } from "./Walks.js";

/**
 * The whole study as one report, with each note beside the part that it is about.
 * @param {{result: Result, job: Job}} props
 */
export function Study({ result, job }) {
  const { findings, degrees, shells, cascades, notes } = result;
  const walkNotes = [...result.walksToCore.notes, ...result.walksToPseudoCores.notes];
  const isOnWalks = (/** @type {string} */ note) => walkNotes.includes(note) && !cascades.notes.includes(note);
  const size = {
    label: "Network",
    value: count(cascades.nodes, "node"),
    detail: `${count(shells.shells.length, shellNoun(shells.layering))}, mean degree ${number(degrees.meanDegree)}`,
  };
  const targets = [
    { name: "the core", walks: result.walksToCore },
    ...(cascades.pseudoCores.length > 0
      ? [{ name: "the core or a pseudo-core", walks: result.walksToPseudoCores }]
      : []),
  ];
  return html`
    <section class="findings">
      <h2 class="overline">Findings</h2>
      <ul>${findings.map((finding) => html`<li>${finding}</li>`)}</ul>
    </section>
    <${Stats} items=${[size, ...cascadeStats(cascades)]} />
    <${ResultNotes} job=${job} notes=${notes.filter((note) => !isOnWalks(note))} />
    <${Power} result=${cascades} />
    <${StepCurves} targets=${targets} notes=${notes.filter(isOnWalks)} />
    <${ExampleWalks}
      graphId=${job.graphId}
      targets=${targets}
      marked=${{ label: "Pseudo-cores", shells: cascades.pseudoCores }}
    />
    <${Shells} result=${shells} powers=${cascades.shells} />
    <${Degrees} result=${degrees} notes=${degrees.notes} />`;
}
