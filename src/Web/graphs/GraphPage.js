/** @import { Graph } from "../api/types.js" */
import { catalog, STUDY } from "../api/catalog.js";
import { exportUrl, getGraph, getOrigin, getPicture } from "../api/client.js";
import { Growth } from "../pictures/Growth.js";
import { PageHeader } from "../ui/blocks.js";
import { Menu, NavLink } from "../ui/controls.js";
import { dateTime } from "../ui/format.js";
import { html } from "../ui/html.js";
import { links, redirect } from "../ui/route.js";
import { ErrorMessage, whenLoaded } from "../ui/states.js";
import { useDownload } from "../ui/useDownload.js";
import { useLoad } from "../ui/useLoad.js";
import { DeleteGraph, sourceOf } from "./GraphsPage.js";
import { NodeTable } from "./NodeTable.js";
import { Experiments, Overview } from "./Overview.js";

const GROWTH_NODES = 1000;

/** @type {Record<string, string>} */
const FORMAT_NAMES = {
  edgelist: "Edge list",
  csv: "CSV",
  graphml: "GraphML",
  gexf: "GEXF, for Gephi",
  gml: "GML",
  pajek: "Pajek",
  mtx: "Matrix Market",
  json: "Node-link JSON",
  matrix: "Adjacency matrix",
};

/** @param {{id: string, tab: string}} props */
export function GraphPage({ id, tab }) {
  return whenLoaded(
    useLoad(() => getGraph(id), [id]),
    (graph) => html`<${Loaded} graph=${graph} tab=${tab} />`,
  );
}

/** @param {{graph: Graph, tab: string}} props */
function Loaded({ graph, tab }) {
  const exporting = useDownload();
  const tabs = [
    { name: "", title: "Overview", view: Overview },
    { name: "experiments", title: "Experiments", view: Experiments },
    ...(graph.grows ? [{ name: "growth", title: "Watch it grow", view: GrowthTab }] : []),
    { name: "nodes", title: "Nodes", view: NodeTable },
  ];
  const current = tabs.find(({ name }) => name === tab) ?? tabs[0];

  /** @param {string} format */
  const download = (format) => exporting.start(exportUrl(graph.id, format));

  return html`
    <${PageHeader} title=${graph.name} above="${sourceOf(graph)} · ${dateTime(graph.createdAt)}">
      <a class="button primary" href=${links.run(STUDY, { graph: graph.id })}>Study this graph</a>
      <${Menu} label="Export">
        ${catalog.value.exportFormats.map(
          (format) => html`<button onClick=${() => download(format)}>${FORMAT_NAMES[format] ?? format}</button>`,
        )}
      <//>
      <${DeleteGraph} graph=${graph} onDeleted=${() => redirect(links.graphs())} />
    <//>
    <${ErrorMessage} error=${exporting.error} />
    <nav class="tabs" aria-label="This graph">
      ${tabs.map(
        ({ name, title }) =>
          html`<${NavLink} href=${links.graph(graph.id, name)} isCurrent=${name === current.name}>${title}<//>`,
      )}
    </nav>
    <${current.view} graph=${graph} />`;
}

/** @param {{graph: Graph}} props */
function GrowthTab({ graph }) {
  const load = () => Promise.all([getPicture(graph.id, { view: "growth", maxNodes: GROWTH_NODES }), getOrigin(graph)]);
  const traceLink = links.generate(graph.source, { like: graph.id, sampler: "cumulative" });
  return whenLoaded(
    useLoad(load, [graph.id]),
    ([picture, { trace }]) => html`
      <${Growth} picture=${picture} trace=${trace ?? []} power=${graph.parameters?.power ?? 1}>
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
