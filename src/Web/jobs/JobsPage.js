import { STUDY } from "../api/catalog.js";
import { PageHeader } from "../ui/blocks.js";
import { Segmented } from "../ui/controls.js";
import { html } from "../ui/html.js";
import { links, redirect } from "../ui/route.js";
import { Empty } from "../ui/states.js";
import { JobList } from "./JobList.js";

const STATES = [
  ["", "All"],
  ["running", "Running"],
  ["queued", "Queued"],
  ["succeeded", "Succeeded"],
  ["failed", "Failed"],
  ["canceled", "Canceled"],
];

/** @param {string} state */
const showOnly = (state) => redirect(links.jobs({ state }));

/** @param {{state: string}} props */
export function JobsPage({ state }) {
  const whenEmpty = html`
    <${Empty} title=${state ? `No ${state} jobs` : "No jobs yet"}>
      <p>Every upload, generated graph and experiment is a job. Jobs go on when you close the page.</p>
    <//>`;
  return html`
    <${PageHeader} title="Jobs" below="Everything that has been run, newest first.">
      <a class="button primary" href=${links.run(STUDY)}>New experiment</a>
    <//>
    <${Segmented} label="Show jobs that are" options=${STATES} value=${state} onChange=${showOnly} />
    <${JobList} key=${state} filter=${{ state }} whenEmpty=${whenEmpty} />`;
}
