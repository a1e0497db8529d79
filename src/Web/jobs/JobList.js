/** @import { Query } from "../api/http.js" */
/** @import { Job } from "../api/types.js" */
/** @import { Children } from "../ui/html.js" */
import { useState } from "preact/hooks";
import { titleOf } from "../api/catalog.js";
import { deleteJob, isFinished, listJobs } from "../api/client.js";
import { DeleteButton, Pager } from "../ui/controls.js";
import { capitalise, dateTime } from "../ui/format.js";
import { html } from "../ui/html.js";
import { againLink, links } from "../ui/route.js";
import { whenLoaded } from "../ui/states.js";
import { always, useLoad } from "../ui/useLoad.js";
import { settingsOf, subjectOf } from "./describeJob.js";
import { JobProgress, runTime } from "./JobProgress.js";

const PAGE = 20;

/** @param {{filter: Query, whenEmpty: Children}} props */
export function JobList({ filter, whenEmpty }) {
  const [offset, setOffset] = useState(0);
  const page = useLoad(() => listJobs({ ...filter, offset, limit: PAGE }), [filter, offset], always);
  return whenLoaded(page, ({ items, total }) =>
    total === 0
      ? whenEmpty
      : html`
          <ul class="card rows">
            ${items.map((job) => html`<${JobRow} key=${job.id} job=${job} showsSubject=${!filter.graphId} />`)}
          </ul>
          <${Pager} offset=${offset} limit=${PAGE} total=${total} onChange=${setOffset} />`,
  );
}

/** @param {{job: Job, showsSubject: boolean}} props */
function JobRow({ job, showsSubject }) {
  const subject = showsSubject && subjectOf(job);
  return html`
    <li class="job-row">
      <div class="row-main">
        <a href=${links.job(job.id)}><b>${titleOf(job.kind)}</b>${subject && html` · ${subject}`}</a>
        <p class="hint one-line">${job.error ?? settingsOf(job)}</p>
      </div>
      ${isFinished(job) ? html`<${Outcome} job=${job} />` : html`<${JobProgress} job=${job} />`}
    </li>`;
}

/** @param {{job: Job}} props */
const Outcome = ({ job }) => html`
  <div class="job-outcome">
    <div>
      <span class="state ${job.state}">${capitalise(job.state)}</span>
      <p class="hint">${[dateTime(job.createdAt), runTime(job)].filter(Boolean).join(" · ")}</p>
    </div>
    ${job.type !== "import" && html`<a class="button small" href=${againLink(job)}>Run again</a>`}
    <${DeleteJob} job=${job} />
  </div>`;

/** @param {{job: Job, onDeleted?: () => void}} props */
export const DeleteJob = ({ job, onDeleted }) => html`
  <${DeleteButton}
    what="this job"
    consequence="Its result goes with it, for good. Graphs stay as they are."
    onDelete=${() => deleteJob(job.id).then(onDeleted)}
  />`;
