/** @import { Paired, Study as Result } from "../api/results.js" */
/** @import { Children } from "../ui/html.js" */
import { useContext } from "preact/hooks";
import { Notes, Stats } from "../ui/blocks.js";
import { count, number } from "../ui/format.js";
import { html } from "../ui/html.js";
import { IsPrinted } from "../ui/printed.js";
import { cascadeStats, Power } from "./Cascades.js";
import { Degrees } from "./Degrees.js";
import { Shells } from "./Shells.js";
import { StepCurves } from "./Walks.js";

/**
 * What the study's walks were sent to.
 * @param {Result} result
 */
export const targetsOf = ({ cascades, walksToCore, walksToPseudoCores }) => [
  { name: "the core", walks: walksToCore },
  ...(cascades.pseudoCores.length > 0 ? [{ name: "the core or a pseudo-core", walks: walksToPseudoCores }] : []),
];

/**
 * The notes that the page puts beside the walks, and not with the findings.
 * @param {Result} result
 */
export function notesOnWalks({ notes, cascades, walksToCore, walksToPseudoCores }) {
  const ofWalks = [...walksToCore.notes, ...walksToPseudoCores.notes];
  return notes.filter((note) => ofWalks.includes(note) && !cascades.notes.includes(note));
}

/**
 * The parts of a study, from its answer to its background. The children go between the two.
 * @param {{result: Result, children?: Children}} props
 */
export function Study({ result, children }) {
  const { degrees, shells, cascades, paired } = result;
  // A report has all its notes with its findings, where they can be read without scripts.
  const walkNotes = useContext(IsPrinted) ? [] : notesOnWalks(result);
  return html`
    <${Stats} items=${cascadeStats(cascades)} />
    <${Power} result=${cascades} />
    <${StepCurves} targets=${targetsOf(result)}>
      ${paired && paired.starts > 0 && html`<${Stats} items=${pairedStats(paired, result.walksToCore.maxSteps)} />`}
    <//>
    <${Notes} notes=${walkNotes} />
    ${children}
    <${Shells} result=${shells} powers=${cascades.shells} />
    <${Degrees} result=${degrees} notes=${degrees.notes.filter((note) => !result.notes.includes(note))} />`;
}

/**
 * A wider target has fewer starts, so only these two medians can be set against each other.
 * @param {Paired} paired
 * @param {number} maxSteps
 */
function pairedStats({ starts, strategy, medianToCore, medianToPseudoCores }, maxSteps) {
  const steps = (/** @type {number | null} */ median) =>
    median === null ? `Over ${count(maxSteps, "step")}` : count(median, "step");
  const detail = `the median ${strategy} walk from them`;
  return [
    { label: "Starts that both targets share", value: number(starts), detail: "for a fair comparison" },
    { label: "To the core", value: steps(medianToCore), detail },
    { label: "To the core or a pseudo-core", value: steps(medianToPseudoCores), detail },
  ];
}
