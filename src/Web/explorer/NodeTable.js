/** @import { Cell, Job, NodeRow } from "../api/types.js" */
/** @import { Column } from "../ui/Table.js" */
import { useState } from "preact/hooks";
import { getGraph, listNodes } from "../api/client.js";
import { html } from "../ui/html.js";
import { links } from "../ui/route.js";
import { ErrorMessage, whenLoaded } from "../ui/states.js";
import { table } from "../ui/Table.js";
import { useDownload } from "../ui/useDownload.js";
import { useLoad } from "../ui/useLoad.js";
import { ExportMenu } from "./ExportMenu.js";
import { nodeValuesOf } from "./jobValues.js";
import { cellText, columnTitle } from "./scene/network.js";

/**
 * @typedef {object} Field
 * @property {string} sort
 * @property {string} title
 * @property {boolean} isText
 * @property {boolean} isUsers Whether it came with the graph.
 * @property {(row: NodeRow) => Cell | undefined} of
 */

/** @typedef {{graphId: string, job?: Job, selected?: string, onSelect?: (node: string) => void}} Props */

const PAGE = 10;
const STRUCTURE = /** @type {const} */ (["degree", "inDegree", "outDegree", "strength", "shell", "onionLayer"]);

/**
 * Every node of a graph with its values and a job's, sorted and searched by the server. Without `onSelect`, a name
 * leads to the node on its graph's page.
 * @param {Props} props
 */
export function NodeTable(props) {
  const job = nodeValuesOf(props.job);
  const load = () => Promise.all([getGraph(props.graphId), listNodes(props.graphId, { job, limit: 1 })]);
  return whenLoaded(
    useLoad(load, [props.graphId, job]),
    ([graph, { items }]) => items.length > 0 && html`<${Rows} ...${props} fields=${fieldsOf(graph, items[0])} />`,
  );
}

/**
 * The job's values come first, since they are what the reader came for.
 * @param {import("../api/types.js").Graph} graph
 * @param {NodeRow} row
 * @returns {Field[]}
 */
function fieldsOf({ nodeColumns, directed }, row) {
  const attributeOf = (/** @type {string} */ name) =>
    `${name}_graph` in row.columns
      ? undefined
      : nodeColumns.find((column) => column.name === name.replace(/_graph$/, ""));
  const columns = Object.keys(row.columns).map((name) => {
    const attribute = attributeOf(name);
    return {
      sort: `columns.${name}`,
      title: columnTitle(name, attribute !== undefined),
      isText: attribute?.type === "text",
      isUsers: attribute !== undefined,
      of: (/** @type {NodeRow} */ { columns }) => columns[name],
    };
  });
  const results = columns.filter(({ isUsers }) => !isUsers);
  const structure = STRUCTURE.filter((name) => row[name] != null).map((name) => ({
    sort: name,
    title: directed && name === "degree" ? "Neighbours" : columnTitle(name, false),
    isText: false,
    isUsers: false,
    of: (/** @type {NodeRow} */ other) => other[name],
  }));
  const unlisted = structure.filter(({ title }) => !results.some((result) => result.title === title));
  return [...results, ...unlisted, ...columns.filter(({ isUsers }) => isUsers)];
}

/** @param {Props & {fields: Field[]}} props */
function Rows({ graphId, job, fields, selected, onSelect }) {
  const jobId = nodeValuesOf(job);
  const first = fields.findLast(({ sort, isUsers }) => !isUsers && sort.startsWith("columns.power")) ?? fields[0];
  const [query, setQuery] = useState({ sort: first.sort, order: "desc", search: "", offset: 0, limit: PAGE });
  const page = useLoad(() => listNodes(graphId, { ...query, job: jobId }), [query]);
  const download = useDownload();

  /**
   * @param {Pick<Field, "sort" | "title" | "isText">} field
   * @param {Column<NodeRow>["cell"]} cell
   * @returns {Column<NodeRow>}
   */
  function column({ sort, title, isText }, cell) {
    const isSorted = query.sort === sort;
    const isRising = query.order === "asc";
    const risesNext = isSorted ? !isRising : isText;
    const resort = () => setQuery({ ...query, sort, order: risesNext ? "asc" : "desc", offset: 0 });
    const direction = isRising ? "ascending" : "descending";
    return {
      title: html`<button class="sort" onClick=${resort}>${title}</button>`,
      cell,
      isText,
      sorted: isSorted ? direction : undefined,
    };
  }

  /** @param {NodeRow} row */
  const name = ({ node }) =>
    onSelect
      ? html`
        <button class="node-name" aria-pressed=${node === selected} onClick=${() => onSelect(node)}>${node}</button>`
      : html`<a href=${links.graph(graphId, "", { node, values: jobId })}>${node}</a>`;

  const columns = [
    column({ sort: "node", title: "Node", isText: true }, name),
    ...fields.map((field) => column(field, (row) => cellText(field.of(row), field.isUsers))),
  ];

  /** @param {{currentTarget: HTMLInputElement}} event */
  const search = ({ currentTarget }) => setQuery({ ...query, search: currentTarget.value, offset: 0 });

  /** @param {number} offset */
  const turnTo = (offset) => setQuery({ ...query, offset });

  return html`
    <div class="node-table">
      <div class="node-table-bar">
        <div class="field">
          <input type="search" aria-label="Filter the table" placeholder="Filter by name" onInput=${search} />
        </div>
        ${
          jobId &&
          html`
            <${ExportMenu} label="Graph with these values" ...${{ graphId, jobId }} onDownload=${download.start} />`
        }
      </div>
      <${ErrorMessage} error=${download.error} />
      ${whenLoaded(page, ({ items, total }) =>
        total === 0
          ? html`<p class="hint" role="status">No node has that in its name.</p>`
          : table("Nodes", items, columns, { ...query, total, onChange: turnTo }),
      )}
    </div>`;
}
