import { STUDY, titleOf } from "../api/catalog.js";
import { isFinished, listGraphs, listJobs } from "../api/client.js";
import { GenerateLink } from "../graphs/GraphsPage.js";
import { SmallExampleButton } from "../graphs/GrowthTab.js";
import { Upload } from "../graphs/Upload.js";
import { subjectOf } from "../jobs/describeJob.js";
import { JobPage } from "../jobs/JobPage.js";
import { JobProgress } from "../jobs/JobProgress.js";
import { html } from "../ui/html.js";
import { links } from "../ui/route.js";
import { whenLoaded } from "../ui/states.js";
import { useLoad } from "../ui/useLoad.js";

const RECENT = 20;
const INTRODUCTION =
  "Corewalk is a workbench for growing networks and studying how things spread on them. Give it a network, and it " +
  "finds the best spreaders and the pseudo-cores: the outer shells that spread about as well as the core does.";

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
        <div class="home-intro">
          <p>${INTRODUCTION} <span class="hint">Below is the newest study.</span></p>
          <div class="actions">
            <a class="button primary" href=${links.graphs()}>Bring your own network</a>
            <${SmallExampleButton} label="Watch a network grow" />
          </div>
        </div>
        <${JobPage} id=${study.id} />`;
    }
    return html`
      <div class="welcome">
        <h1>Grow a network. See what spreads.</h1>
        <p class="lead">${INTRODUCTION}</p>
        <div class="actions">
          <${GenerateLink} />
          <${SmallExampleButton} label="Watch a network grow" />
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
