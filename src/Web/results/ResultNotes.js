/** @import { Job } from "../api/types.js" */
import { Notes } from "../ui/blocks.js";
import { html } from "../ui/html.js";
import { againLink } from "../ui/route.js";

/**
 * Where a note advises onion layers, a button takes its advice.
 * @param {{job: Job, notes?: string[]}} props
 */
export function ResultNotes({ job, notes = [] }) {
  const advisesOnion = job.parameters?.layering === "shell" && notes.some((note) => note.includes("layering: onion"));
  const link = againLink(job, { layering: "onion" });
  return html`
    <${Notes} notes=${notes}>
      ${advisesOnion && html`<a class="button small" href=${link}>Run it on onion layers</a>`}
    <//>`;
}
