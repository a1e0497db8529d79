/** @import { Graph } from "../api/types.js" */
import { useState } from "preact/hooks";
import { catalog, STUDY, titleOf } from "../api/catalog.js";
import { deleteGraph, listGraphs } from "../api/client.js";
import { Chooser, graphSources } from "../jobs/NewJobPage.js";
import { PageHeader } from "../ui/blocks.js";
import { DeleteButton, Pager } from "../ui/controls.js";
import { count, dateTime } from "../ui/format.js";
import { html } from "../ui/html.js";
import { links } from "../ui/route.js";
import { Empty, whenLoaded } from "../ui/states.js";
import { always, useLoad } from "../ui/useLoad.js";
import { SmallExampleButton } from "./GrowthTab.js";
import { Upload } from "./Upload.js";

const PAGE = 20;

export const GenerateLink = () =>
  html`<a class="button primary" href=${links.generate(catalog.value.models[0].name)}>Generate a graph</a>`;

/** @param {Graph} graph */
export const sourceOf = (graph) => (graph.source === "import" ? "Imported" : titleOf(graph.source));

export function GraphsPage() {
  const [offset, setOffset] = useState(0);
  const page = useLoad(() => listGraphs({ offset, limit: PAGE }), [offset], always);
  return html`
    <${PageHeader} title="Graphs" below="Bring a network of your own, or grow one from a model.">
      <${SmallExampleButton} label="Watch a network grow" />
      <${GenerateLink} />
    <//>
    <${Upload} />
    ${whenLoaded(page, ({ items, total }) =>
      total === 0
        ? html`<${Empty} title="No graphs yet"><p>Those that you upload or generate will be listed here.</p><//>`
        : html`
            <ul class="card rows">${items.map((graph) => html`<${GraphRow} key=${graph.id} graph=${graph} />`)}</ul>
            <${Pager} offset=${offset} limit=${PAGE} total=${total} onChange=${setOffset} />`,
    )}`;
}

export const UploadPage = () => html`
  <${Chooser} label="New graph" choices=${graphSources("upload")}>
    <${PageHeader}
      title="Upload a file"
      below="The directions and weights that a file declares are kept. Loops are dropped, and repeated edges merged."
    />
    <${Upload} showsOptions />
  <//>`;

/** @param {{graph: Graph}} props */
const GraphRow = ({ graph }) => html`
  <li class="graph-row">
    <div class="row-main">
      <a href=${links.graph(graph.id)}><b>${graph.name}</b></a>
      <p class="hint">
        ${[sourceOf(graph), graph.directed && "directed", graph.weighted && "weighted", dateTime(graph.createdAt)]
          .filter(Boolean)
          .join(" · ")}
      </p>
    </div>
    <p class="graph-size"><span>${count(graph.nodes, "node")}</span><span>${count(graph.edges, "edge")}</span></p>
    <div class="actions">
      <a class="button small" href=${links.run(STUDY, { graph: graph.id })}>Study</a>
      <${DeleteGraph} graph=${graph} />
    </div>
  </li>`;

/** @param {{graph: Graph, onDeleted?: () => void}} props */
export const DeleteGraph = ({ graph, onDeleted }) => html`
  <${DeleteButton}
    what="“${graph.name}”"
    consequence="The graph and the results of all its experiments go for good."
    onDelete=${() => deleteGraph(graph.id).then(onDeleted)}
  />`;
