import { catalog } from "../api/catalog.js";
import { exportUrl } from "../api/client.js";
import { Menu } from "../ui/controls.js";
import { html } from "../ui/html.js";

/** @type {Record<string, {title: string, hint?: string, holdsColumns?: boolean}>} */
const FORMATS = {
  edgelist: {
    title: "Edge list",
    hint: "NetworkX cuts a line at # and splits it at spaces. For such labels, use GraphML.",
  },
  csv: { title: "CSV" },
  graphml: { title: "GraphML", holdsColumns: true },
  gexf: { title: "GEXF, for Gephi", holdsColumns: true },
  gml: { title: "GML", holdsColumns: true },
  pajek: { title: "Pajek" },
  mtx: { title: "Matrix Market" },
  json: { title: "JSON, for d3", holdsColumns: true },
  "node-link": { title: "JSON, for NetworkX", holdsColumns: true },
  matrix: { title: "Adjacency matrix" },
};

/**
 * Every format, or with a job those that can hold its values for each node.
 * @param {{label: string, graphId: string, jobId?: string, onDownload: (url: string) => void}} props
 */
export function ExportMenu({ label, graphId, jobId, onDownload }) {
  const formats = catalog.value.exportFormats.filter((format) => !jobId || FORMATS[format]?.holdsColumns);
  return html`
    <${Menu} label=${label}>
      ${formats.map((format) => {
        const { title, hint } = FORMATS[format] ?? { title: format };
        return html`
          <button aria-description=${hint} onClick=${() => onDownload(exportUrl(graphId, format, jobId))}>
            ${title}
          </button>
          ${hint && html`<p class="hint menu-hint">${hint}</p>`}`;
      })}
    <//>`;
}
