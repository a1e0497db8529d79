/** @import { Graph } from "../api/types.js" */
import { useEffect } from "preact/hooks";
import { getJob, isFinished, listJobs, startJob } from "../api/client.js";
import { JobProgress } from "../jobs/JobProgress.js";
import { Facts, Notes, Section } from "../ui/blocks.js";
import { count, number, percent } from "../ui/format.js";
import { useAction } from "../ui/hooks.js";
import { html } from "../ui/html.js";
import { ErrorMessage } from "../ui/states.js";
import { useLoad } from "../ui/useLoad.js";

// Up to this size, the summary takes about a second, and is computed without being asked for.
const QUICK = { nodes: 20_000, edges: 200_000 };

/**
 * The graph's newest `summary`.
 * @param {{graph: Graph}} props
 */
export function Summary({ graph }) {
  async function load() {
    const [newest] = (await listJobs({ graphId: graph.id, kind: "summary", limit: 1 })).items;
    return newest ? getJob(newest.id) : null;
  }

  const { value: job, error } = useLoad(load, [graph.id], (loaded) => loaded?.state !== "succeeded");
  const starting = useAction();
  const start = () => starting.run(() => startJob("api/experiments/summary", { graphId: graph.id }));
  const isQuick = graph.nodes <= QUICK.nodes && graph.edges <= QUICK.edges;
  useEffect(() => {
    if (job === null && isQuick) {
      start();
    }
  }, [job === null]);

  const canStart = job ? isFinished(job) && !job.result : job === null && (!isQuick || starting.error);
  const button = html`<button class="button" disabled=${starting.isBusy} onClick=${start}>Compute it</button>`;
  return html`
    <${Section} title="Summary" lead="Components, distances and epidemic thresholds." aside=${canStart && button}>
      <${ErrorMessage} error=${error ?? starting.error ?? (job?.error ? { message: job.error } : undefined)} />
      ${job && !isFinished(job) && html`<div class="card"><${JobProgress} job=${job} /></div>`}
      ${
        job?.result &&
        html`
          <div class="card columns"><${Facts} fields=${factsOf(job.result)} formatNumber=${number} /></div>
          <${Notes} notes=${job.result.notes} />`
      }
    <//>`;
}

/**
 * @param {object} summary
 * @param {number} summary.components
 * @param {number} summary.largestComponent
 * @param {number | null} summary.largestStrongComponent
 * @param {number | null} summary.reciprocity
 * @param {number | null} summary.assortativity
 * @param {number | null} summary.meanDistance
 * @param {number | null} summary.diameter
 * @param {boolean} summary.distancesExact
 * @param {{meanField: number | null, nonBacktracking: number | null}} summary.threshold
 */
function factsOf(summary) {
  const { largestStrongComponent: strong, reciprocity, meanDistance, diameter, distancesExact, threshold } = summary;
  return {
    Components: summary.components,
    "Largest component": count(summary.largestComponent, "node"),
    "Largest strong component": strong === null ? null : count(strong, "node"),
    Reciprocity: reciprocity === null ? null : percent(reciprocity),
    Assortativity: summary.assortativity,
    "Mean distance": distancesExact ? meanDistance : `about ${number(meanDistance)}`,
    Diameter: distancesExact ? diameter : `at least ${number(diameter)}`,
    "Mean-field threshold": threshold.meanField,
    "Non-backtracking threshold": threshold.nonBacktracking,
  };
}
