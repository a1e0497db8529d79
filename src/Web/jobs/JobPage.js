/** @import { Job } from "../api/types.js" */
import { useEffect } from "preact/hooks";
import { kindOf, titleOf } from "../api/catalog.js";
import { getJob, isFinished, tableUrl } from "../api/client.js";
import { reportUrl } from "../api/report.js";
import { curlForJob } from "../forms/curl.js";
import { labelOf } from "../forms/labels.js";
import { COMPARABLE } from "../results/compare/entries.js";
import { Result } from "../results/Result.js";
import { Facts, PageHeader, Section } from "../ui/blocks.js";
import { Command, Menu } from "../ui/controls.js";
import { dateTime, words } from "../ui/format.js";
import { html } from "../ui/html.js";
import { againLink, links, redirect } from "../ui/route.js";
import { saveFile } from "../ui/save.js";
import { Empty, ErrorMessage, whenLoaded } from "../ui/states.js";
import { useDownload } from "../ui/useDownload.js";
import { useLoad } from "../ui/useLoad.js";
import { subjectOf, withoutGraphIds } from "./describeJob.js";
import { Findings } from "./Findings.js";
import { DeleteJob } from "./JobList.js";
import { JobProgress, runTime } from "./JobProgress.js";
import { OnNetwork } from "./OnNetwork.js";

/**
 * A job, followed until it has finished.
 * @param {string} id
 */
export const useJob = (id) =>
  useLoad(
    () => getJob(id),
    [id],
    (job) => !isFinished(job),
  );

/**
 * The graph that a job has made, if it has.
 * @param {Job} [job]
 */
export const graphMadeBy = (job) => (job?.state === "succeeded" && job.type !== "experiment" ? job.graphId : null);

/** @param {{id: string}} props */
export function JobPage({ id }) {
  const job = useJob(id);
  const madeGraph = graphMadeBy(job.value);
  useEffect(() => {
    if (madeGraph) {
      redirect(links.graph(madeGraph));
    }
  }, [madeGraph]);
  return !madeGraph && whenLoaded(job, (loaded) => html`<${JobView} job=${loaded} />`);
}

/** @param {{job: Job}} props */
function JobView({ job }) {
  const download = useDownload();
  const subject = subjectOf(job);
  const source = job.graphId ? html`<a href=${links.graph(job.graphId)}>${subject}</a>` : subject;
  const hasResult = job.state === "succeeded" && job.type === "experiment";
  const isComparable = hasResult && COMPARABLE.includes(job.kind);
  const again = job.type === "import" ? "Choose a file again" : "Run again with edits";
  const when = [dateTime(job.createdAt), runTime(job) && `ran for ${runTime(job)}`].filter(Boolean).join(" · ");
  return html`
    <${PageHeader} title=${titleOf(job.kind)} above=${html`${source}<span>${when}</span>`}>
      ${isComparable && html`<a class="button" href=${links.compare([job.id])}>Compare</a>`}
      ${hasResult && html`<${Downloads} job=${job} onDownload=${download.start} />`}
      <a class="button" href=${againLink(job)}>${again}</a>
      ${isFinished(job) && html`<${DeleteJob} job=${job} onDeleted=${() => redirect(links.jobs())} />`}
    <//>
    <${ErrorMessage} error=${download.error} />
    ${hasResult ? html`<${Outcome} job=${job} />` : html`<${Status} job=${job} />`}
    <${Parameters} job=${job} />`;
}

/** @param {{job: Job}} props */
const Outcome = ({ job }) => html`
  <${Findings} job=${job} />
  <${Result} job=${job}><${OnNetwork} job=${job} /><//>`;

/** @param {{job: Job}} props */
function Status({ job }) {
  switch (job.state) {
    case "failed":
      return html`<${Empty} title="This job failed"><p class="error-message" role="alert">${job.error}</p><//>`;
    case "canceled":
      return html`<${Empty} title="This job was canceled"><p role="status">It left nothing behind.</p><//>`;
    case "succeeded":
      return html`<${Empty} title="This job succeeded"><p>The graph that it made has since been deleted.</p><//>`;
    default:
      return html`
        <div class="card waiting">
          <${JobProgress} job=${job} />
          <p class="hint">The result will appear here. The job goes on if you leave.</p>
        </div>`;
  }
}

/** @param {{job: Job, onDownload: (url: string) => void}} props */
function Downloads({ job, onDownload }) {
  const saveJson = () =>
    saveFile(new Blob([JSON.stringify(job.result)], { type: "application/json" }), job.kind, "json");
  return html`
    <${Menu} label="Download">
      <button onClick=${() => onDownload(reportUrl(job.id))}>
        Report to print or hand in<span class="hint">HTML</span>
      </button>
      ${job.tables.map(
        (table) => html`
          <button onClick=${() => onDownload(tableUrl(job.id, table))}>
            ${words(table)}<span class="hint">CSV</span>
          </button>`,
      )}
      <button onClick=${saveJson}>The whole result<span class="hint">JSON</span></button>
    <//>`;
}

/** @param {{job: Job}} props */
function Parameters({ job }) {
  const kind = kindOf(job.kind);
  const request = Object.fromEntries(Object.entries(job.parameters ?? {}).filter(([, value]) => value !== null));
  const named = withoutGraphIds(request);
  const fields = Object.fromEntries(Object.entries(named).map(([name, value]) => [labelOf(name, job.kind), value]));
  return html`
    <${Section} title="Parameters" lead=${kind && "The same parameters always give the same result."}>
      ${Object.keys(fields).length > 0 && html`<div class="card columns"><${Facts} fields=${fields} /></div>`}
      ${kind && html`<${Command} command=${curlForJob(kind.path, request)} />`}
    <//>`;
}
