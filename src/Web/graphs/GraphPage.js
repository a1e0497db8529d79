/** @import { Graph } from "../api/types.js" */
import { useState } from "preact/hooks";
import { STUDY } from "../api/catalog.js";
import { getGraph } from "../api/client.js";
import { ExportMenu } from "../explorer/ExportMenu.js";
import { PageHeader } from "../ui/blocks.js";
import { NavLink } from "../ui/controls.js";
import { dateTime } from "../ui/format.js";
import { html } from "../ui/html.js";
import { links, redirect } from "../ui/route.js";
import { ErrorMessage, whenLoaded } from "../ui/states.js";
import { useDownload } from "../ui/useDownload.js";
import { useLoad } from "../ui/useLoad.js";
import { DeleteGraph, sourceOf } from "./GraphsPage.js";
import { GrowthTab } from "./GrowthTab.js";
import { Experiments, Overview } from "./Overview.js";
import { RenameButton } from "./RenameButton.js";

/** @param {{id: string, tab: string}} props */
export function GraphPage({ id, tab }) {
  const [renamings, setRenamings] = useState(0);
  const onRenamed = () => setRenamings(renamings + 1);
  return whenLoaded(
    useLoad(() => getGraph(id), [id, renamings]),
    (graph) => html`<${Loaded} graph=${graph} tab=${tab} onRenamed=${onRenamed} />`,
  );
}

/** @param {{graph: Graph, tab: string, onRenamed: () => void}} props */
function Loaded({ graph, tab, onRenamed }) {
  const exporting = useDownload();
  const tabs = [
    { name: "", title: "Overview", view: Overview },
    { name: "experiments", title: "Experiments", view: Experiments },
    ...(graph.grows ? [{ name: "growth", title: "Watch it grow", view: GrowthTab }] : []),
  ];
  const current = tabs.find(({ name }) => name === tab) ?? tabs[0];

  return html`
    <${PageHeader} title=${graph.name} above="${sourceOf(graph)} · ${dateTime(graph.createdAt)}">
      <a class="button primary" href=${links.run(STUDY, { graph: graph.id })}>Study this graph</a>
      <${ExportMenu} label="Export" graphId=${graph.id} onDownload=${exporting.start} />
      <${RenameButton} graph=${graph} onRenamed=${onRenamed} />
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
