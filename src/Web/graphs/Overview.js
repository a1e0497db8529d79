/** @import { Graph } from "../api/types.js" */
import { catalog } from "../api/catalog.js";
import { getOrigin } from "../api/client.js";
import { JobList } from "../jobs/JobList.js";
import { Facts, Notes, Section, Stats } from "../ui/blocks.js";
import { capitalise, number, plain } from "../ui/format.js";
import { html } from "../ui/html.js";
import { links } from "../ui/route.js";
import { useLoad } from "../ui/useLoad.js";
import { GraphExplorer } from "./GraphExplorer.js";
import { Summary } from "./Summary.js";
import { FileImport, importedFiles } from "./upload/FileImport.js";

/** @param {{graph: Graph}} props */
export function Overview({ graph }) {
  const { value: origin } = useLoad(() => getOrigin(graph), [graph.id]);
  const { name, graphId, ...parameters } = graph.parameters ?? {};
  const isImported = graph.source === "import";
  const imported = importedFiles.get(graph.id);
  const stats = [
    { label: "Nodes", value: number(graph.nodes), detail: attributesOf(graph) },
    { label: "Edges", value: number(graph.edges), detail: capitalise(kindOfEdges(graph)) },
    graph.directed
      ? { label: "Mean out-degree", value: number(graph.edges / graph.nodes) }
      : { label: "Mean degree", value: number((2 * graph.edges) / graph.nodes) },
    ...(graph.selfLoops > 0 ? [{ label: "Self-loops", value: number(graph.selfLoops) }] : []),
    ...(graph.parallelEdges > 0 ? [{ label: "Parallel edges", value: number(graph.parallelEdges) }] : []),
  ];
  const again = isImported
    ? html`<a class="button" href=${links.upload}>Import again with options</a>`
    : html`<a class="button" href=${links.generate(graph.source, { like: graph.id })}>Generate again with edits</a>`;
  return html`
    <${Stats} items=${stats} />
    <${Notes} notes=${graph.notes} />
    ${imported && html`<${FileImport} upload=${imported.upload} earlier=${imported.changes} typed=${{}} opensGraph />`}
    <${GraphExplorer} graph=${graph} />
    <${Summary} graph=${graph} />
    <${Section} title=${isImported ? "How it was read" : "How it was generated"} aside=${again}>
      <div class="card columns">
        <${Facts} fields=${{ ...parameters, ...origin?.drawn, ...origin?.import }} />
      </div>
      <p class="hint">Checksum of the nodes and edges: ${graph.checksum}</p>
    <//>`;
}

/** @param {Graph} graph */
const attributesOf = ({ nodeColumns }) =>
  nodeColumns.length > 0 ? `With ${plain(nodeColumns.map(({ name }) => name))}` : undefined;

/** @param {Graph} graph */
const kindOfEdges = ({ directed, weighted }) =>
  `${directed ? "directed" : "undirected"}, ${weighted ? "weighted" : "unweighted"}`;

/**
 * What can be run on a graph, and what has been.
 * @param {{graph: Graph}} props
 */
export function Experiments({ graph }) {
  const { models, experiments } = catalog.value;
  const offers = [
    ...experiments.map((kind) => ({ ...kind, link: links.run })),
    ...models.map((kind) => ({ ...kind, link: links.generate })),
  ].filter(({ schema }) => schema.properties?.graphId);
  return html`
    <${Section} title="Jobs on this graph">
      <${JobList}
        filter=${{ graphId: graph.id }}
        whenEmpty=${html`<p class="hint">Nothing has been run on it yet.</p>`}
      />
    <//>
    <${Section} title="Run something new">
      <div class="offers">
        ${offers.map(
          ({ name, title, description, link }) => html`
            <a class="card" href=${link(name, { graph: graph.id })}>
              <b>${title}</b>
              <span class="hint">${description}</span>
            </a>`,
        )}
        <a class="card" href=${links.run("ensemble", { model: "rewired", graph: graph.id })}>
          <b>Null-model test</b>
          <span class="hint">Whether this network differs from random ones with the same degrees.</span>
        </a>
      </div>
    <//>`;
}
