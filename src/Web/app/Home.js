import { STUDY, titleOf } from "../api/catalog.js";
import { isFinished, listGraphs, listJobs } from "../api/client.js";
import { GenerateLink } from "../graphs/GraphsPage.js";
import { Upload } from "../graphs/Upload.js";
import { subjectOf } from "../jobs/describeJob.js";
import { JobPage } from "../jobs/JobPage.js";
import { JobProgress } from "../jobs/JobProgress.js";
import { html } from "../ui/html.js";
import { links } from "../ui/route.js";
import { whenLoaded } from "../ui/states.js";
import { useLoad } from "../ui/useLoad.js";

const RECENT = 20;

async function loadStart() {
  const studies = await listJobs({ kind: STUDY, limit: RECENT });
  const study = studies.items.find((job) => job.state === "succeeded" || !isFinished(job));
  if (study) {
    return { study };
  }
  const [jobs, graphs] = await Promise.all([listJobs({ limit: RECENT }), listGraphs({ limit: 1 })]);
  return { making: jobs.items.find((job) => job.type === "generation" && !isFinished(job)), graph: graphs.items.at(0) };
}

/** The newest study, or until there is one, the way to it. */
export function Home() {
  const start = useLoad(loadStart, [], ({ study }) => !study);
  return whenLoaded(start, ({ study, making, graph }) => {
    if (study) {
      return html`
        <p class="home-hint">
          This is the newest study. To make your own, <a href=${links.upload}>upload a network or generate one</a>.
        </p>
        <${JobPage} id=${study.id} />`;
    }
    return html`
      <div class="welcome">
        <h1>Grow a network. See what spreads.</h1>
        <p class="lead">
          Corewalk peels a network into shells, and finds the ones that spread a meme as far as its core does.
        </p>
        <div class="actions">
          <${GenerateLink} />
          ${graph && html`<a class="button" href=${links.run(STUDY, { graph: graph.id })}>Study the newest graph</a>`}
        </div>
      </div>
      ${
        making &&
        html`
          <div class="card waiting">
            <h2>${subjectOf(making) ?? titleOf(making.kind)}</h2>
            <${JobProgress} job=${making} />
          </div>`
      }
      <${Upload} />`;
  });
}
