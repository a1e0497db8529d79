/** @import { Graph } from "../api/types.js" */
import { kindOf, titleOf } from "../api/catalog.js";
import { getOrigin, getPicture, startJob } from "../api/client.js";
import { Growth } from "../pictures/Growth.js";
import { useAction } from "../ui/hooks.js";
import { html } from "../ui/html.js";
import { go, links } from "../ui/route.js";
import { ErrorMessage, whenLoaded } from "../ui/states.js";
import { useLoad } from "../ui/useLoad.js";

const GROWTH_NODES = 1000;
const TEXTBOOK = "barabasi-albert";
const SMALL = { n: 30, m: 2 };

/** @param {{graph: Graph}} props */
export function GrowthTab({ graph }) {
  const load = () => Promise.all([getPicture(graph.id, { view: "growth", maxNodes: GROWTH_NODES }), getOrigin(graph)]);
  const traceLink = links.generate(graph.source, { like: graph.id, sampler: "cumulative" });
  return whenLoaded(
    useLoad(load, [graph.id]),
    ([picture, { trace }]) => html`
      <${Growth} picture=${picture} trace=${trace ?? []} power=${graph.parameters?.power ?? 1}>
        ${
          graph.nodes > SMALL.n &&
          html`<${SmallExampleButton} label="A small example, for a lecture" model=${graph.source} />`
        }
        ${
          graph.parameters?.sampler === "fast" &&
          html`
            <p class="hint">
              To see each draw land in its bin, <a href=${traceLink}>generate it with the cumulative sampler</a>.
            </p>`
        }
      <//>`,
    "Drawing the network",
  );
}

/**
 * Generates a graph that is small enough to follow link by link, and opens its growth.
 * @param {{label: string, model?: string}} props
 */
export function SmallExampleButton({ label, model = TEXTBOOK }) {
  const making = useAction();

  async function make() {
    const own = model === TEXTBOOK ? { sampler: "cumulative" } : kindOf(model)?.schema.example;
    const request = { ...own, ...SMALL, name: `${titleOf(model)}, a small example` };
    const job = await startJob(`api/generations/${model}?wait=20`, request);
    go(job.state === "succeeded" && job.graphId ? links.graph(job.graphId, "growth") : links.job(job.id));
  }

  return html`
    <button class="button" disabled=${making.isBusy} onClick=${() => making.run(make)}>${label}</button>
    <${ErrorMessage} error=${making.error} />`;
}
