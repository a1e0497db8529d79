/** @import { Kind } from "../api/catalog.js" */
/** @import { Fields } from "../api/types.js" */
/** @import { Children } from "../ui/html.js" */
import { useState } from "preact/hooks";
import { catalog } from "../api/catalog.js";
import { getGraph, getJob, listGraphs, listNodes } from "../api/client.js";
import { namedModel } from "../forms/fields.js";
import { JobForm } from "../forms/JobForm.js";
import { exampleOf } from "../forms/opening.js";
import { PageHeader } from "../ui/blocks.js";
import { NavLink } from "../ui/controls.js";
import { html } from "../ui/html.js";
import { links } from "../ui/route.js";
import { NotFound, whenLoaded } from "../ui/states.js";
import { useLoad } from "../ui/useLoad.js";

/** @typedef {{title: string, href: string, isCurrent: boolean}} Choice */

/**
 * A form beside the list of its siblings.
 * @param {{label: string, choices: Choice[], children: Children}} props
 */
export const Chooser = ({ label, choices, children }) => html`
  <div class="chooser">
    <nav aria-label=${label}>
      <p class="overline">${label}</p>
      <div>${choices.map(({ title, ...link }) => html`<${NavLink} ...${link}>${title}<//>`)}</div>
    </nav>
    <div class="stack">${children}</div>
  </div>`;

/**
 * Every way to get a graph.
 * @param {string} current A model's name, or "upload".
 * @param {string | null} [graph]
 */
export const graphSources = (current, graph) => [
  { title: "Upload a file", href: links.upload, isCurrent: current === "upload" },
  ...catalog.value.models.map(({ name, title }) => ({
    title,
    href: links.generate(name, { graph }),
    isCurrent: name === current,
  })),
];

/**
 * The form of a model or an experiment. The query may name a `graph` to work on, a `node` to start from, and a `job`
 * or a graph to be `like`, whose parameters it then starts with. Its other entries fill in the fields that they name.
 * @param {{isModel: boolean, name: string, query: URLSearchParams}} props
 */
export function NewJobPage({ isModel, name, query }) {
  const { models, experiments } = catalog.value;
  const kind = (isModel ? models : experiments).find((candidate) => candidate.name === name);
  const initial = useLoad(async () => kind && initialValues(kind, query), []);
  const [chosenGraph, setChosenGraph] = useState(query.get("graph"));
  if (!kind) {
    return html`<${NotFound} message="This server has no ${isModel ? "model" : "experiment"} called “${name}”." />`;
  }

  const graph = chosenGraph ?? /** @type {string | undefined} */ (initial.value?.graphId);
  const verb = isModel ? "Generate" : "Run";
  const choices = isModel
    ? graphSources(name, graph)
    : experiments.map((other) => ({
        title: other.title,
        href: links.run(other.name, { graph }),
        isCurrent: other === kind,
      }));
  return html`
    <${Chooser} label=${isModel ? "New graph" : "New experiment"} choices=${choices}>
      <${PageHeader} title=${kind.title} below=${kind.description} />
      ${whenLoaded(
        initial,
        (values) => html`<${JobForm} kind=${kind} initial=${values} verb=${verb} onGraph=${setChosenGraph} />`,
      )}
    <//>`;
}

/**
 * @param {Kind} kind
 * @param {URLSearchParams} query
 * @returns {Promise<Fields>}
 */
async function initialValues({ schema }, query) {
  const { job, like, graph, node, ...edits } = Object.fromEntries(query);
  if (job || like) {
    const earlier = await (job ? getJob(job) : getGraph(like));
    return { ...earlier.parameters, ...edits };
  }
  const model = namedModel(schema, edits.model);
  if (model) {
    return { ...edits, parameters: { ...model.schema.example, graphId: graph } };
  }
  if (!schema.properties?.graphId) {
    return { ...exampleOf(schema), graphId: graph, ...edits };
  }

  const graphId = graph ?? (await listGraphs({ limit: 1 })).items[0]?.id;
  const values = { ...exampleOf(schema), graphId, ...edits };
  if (!graphId || !schema.required?.includes("nodes")) {
    return values;
  }
  // The example's node may not be in this graph. Its biggest hub always is.
  const hub = async () => (await listNodes(graphId, { sort: "degree", order: "desc", limit: 1 })).items[0].node;
  return { ...values, nodes: [node ?? (await hub())] };
}
