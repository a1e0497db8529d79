/** @import { Verdict } from "../api/results.js" */
/** @import { Fields, Job } from "../api/types.js" */
import { kindOf, STUDY } from "../api/catalog.js";
import { startJob } from "../api/client.js";
import { notesOnWalks } from "../results/Study.js";
import { Notes } from "../ui/blocks.js";
import { exact } from "../ui/format.js";
import { useAction } from "../ui/hooks.js";
import { html } from "../ui/html.js";
import { go, links } from "../ui/route.js";
import { ErrorMessage } from "../ui/states.js";

const UNCHECKED =
  "Corewalk 1.0.0 stored this result, and did not check whether its numbers support a verdict on pseudo-cores. " +
  "Run it again to have that checked.";

/**
 * What a result says in words: first that it has no verdict, if so, then its findings and notes.
 * @param {{job: Job}} props
 */
export function Findings({ job }) {
  /** @type {{findings?: string[], notes?: string[]}} */
  const { findings = [], notes = [] } = job.result;
  /** @type {Verdict} */
  const judged = job.result.cascades ?? job.result;
  const { verdict } = judged;
  const isNew = (/** @type {string} */ sentence) => sentence !== verdict;
  const saidElsewhere = [...findings, ...(job.kind === STUDY ? notesOnWalks(job.result) : [])];
  const ownNotes = notes.filter((note) => isNew(note) && !saidElsewhere.includes(note));
  const remedy = remedyFor(job, judged);
  const button = remedy && html`<${RunAgain} job=${job} ...${remedy} />`;
  const powers = job.result.points?.[0] ?? judged;
  const unchecked = "pseudoCores" in powers && !("regime" in powers) ? [UNCHECKED] : [];
  return html`
    ${
      verdict &&
      html`
        <section class="verdict">
          <h2>No verdict on pseudo-cores</h2>
          <p>${verdict}</p>
          ${button}
        </section>`
    }
    ${
      findings.some(isNew) &&
      html`
        <section class="findings">
          <h2 class="overline">Findings</h2>
          <ul>${findings.filter(isNew).map((finding) => html`<li>${finding}</li>`)}</ul>
        </section>`
    }
    <${Notes} notes=${[...unchecked, ...ownNotes]}>${!verdict && button}<//>`;
}

/**
 * The edits that may give a verdict: onion layers where a note advises them, and the proposed p.
 * @param {Job} job
 * @param {Verdict} judged
 * @returns {{label: string, edits: Fields} | null}
 */
function remedyFor({ parameters, result }, { proposedP }) {
  const advisesOnion =
    parameters?.layering === "shell" &&
    result.notes.some((/** @type {string} */ note) => note.includes("layering: onion"));
  const hasProposal = proposedP != null && proposedP !== parameters?.p;
  if (!advisesOnion && !hasProposal) {
    return null;
  }
  return {
    label: `Run it${advisesOnion ? " on onion layers" : ""}${hasProposal ? ` at p = ${exact(proposedP)}` : ""}`,
    // Shell numbers mean something else under another layering. An undefined field is not sent.
    edits: {
      ...(advisesOnion && { layering: "onion", targetShells: undefined }),
      ...(hasProposal && { p: proposedP, relativeP: undefined }),
    },
  };
}

/** @param {{job: Job, label: string, edits: Fields}} props */
function RunAgain({ job, label, edits }) {
  const start = useAction();
  const path = kindOf(job.kind)?.path ?? "";
  const run = async () => go(links.job((await startJob(path, { ...job.parameters, ...edits })).id));
  return html`
    <button class="button primary" disabled=${start.isBusy} onClick=${() => start.run(run)}>${label}</button>
    <${ErrorMessage} error=${start.error} />`;
}
