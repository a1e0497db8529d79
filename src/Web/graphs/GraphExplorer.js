/** @import { Graph, Job } from "../api/types.js" */
import { STUDY, titleOf } from "../api/catalog.js";
import { getJob, listJobs } from "../api/client.js";
import { Explorer } from "../explorer/Explorer.js";
import { nodeValuesOf } from "../explorer/jobValues.js";
import { Choice } from "../explorer/panels/Appearance.js";
import { useView } from "../explorer/useView.js";
import { dateTime } from "../ui/format.js";
import { html } from "../ui/html.js";
import { whenLoaded } from "../ui/states.js";
import { useLoad } from "../ui/useLoad.js";

const RECENT = 100;
const NONE = "none";

/**
 * A graph's explorer, with the values of one of its results: at first, those of its newest study.
 * @param {{graph: Graph}} props
 */
export function GraphExplorer({ graph }) {
  const [{ values }, change] = useView();

  async function load() {
    const { items } = await listJobs({ graphId: graph.id, state: "succeeded", limit: RECENT });
    const offers = items.filter((job) => nodeValuesOf(job) || job.kind === STUDY || job.kind === "best-seeds");
    const chosen = offers.find((job) => (values ? job.id === values : job.kind === STUDY));
    return { offers, job: chosen && (await getJob(chosen.id)) };
  }

  const optionOf = (/** @type {Job} */ job) => [job.id, `${titleOf(job.kind)}, ${dateTime(job.createdAt)}`];
  return whenLoaded(
    useLoad(load, [graph.id, values]),
    ({ offers, job }) => html`
      <${Explorer} graphId=${graph.id} job=${job}>
        ${
          offers.length > 0 &&
          html`
            <${Choice}
              label="Results from"
              options=${[...offers.map(optionOf), [NONE, "None"]]}
              value=${job?.id ?? NONE}
              onChange=${(/** @type {string} */ id) => change({ values: id, color: "", layering: "", peel: "" })}
            />`
        }
      <//>`,
  );
}
