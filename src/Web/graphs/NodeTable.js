/** @import { Graph, NodeRow } from "../api/types.js" */
/** @import { Column } from "../ui/Table.js" */
import { useState } from "preact/hooks";
import { listNodes } from "../api/client.js";
import { number, words } from "../ui/format.js";
import { html } from "../ui/html.js";
import { links } from "../ui/route.js";
import { whenLoaded } from "../ui/states.js";
import { table } from "../ui/Table.js";
import { useLoad } from "../ui/useLoad.js";

const PAGE = 20;

/** @param {{graph: Graph}} props */
export function NodeTable({ graph }) {
  const [query, setQuery] = useState({ sort: "degree", order: "desc", offset: 0, limit: PAGE });
  const page = useLoad(() => listNodes(graph.id, query), [query]);

  /**
   * @param {keyof NodeRow} sort
   * @returns {Column<NodeRow>}
   */
  function column(sort) {
    const isSorted = query.sort === sort;
    const isRising = query.order === "asc";
    const risesNext = isSorted ? !isRising : sort === "node";
    const resort = () => setQuery({ ...query, sort, order: risesNext ? "asc" : "desc", offset: 0 });
    const direction = isRising ? "ascending" : "descending";
    return {
      title: html`<button class="sort" onClick=${resort}>${words(sort)}</button>`,
      cell: (row) => (sort === "node" ? row.node : number(row[sort])),
      isText: sort === "node",
      sorted: isSorted ? direction : undefined,
    };
  }

  /** @type {Column<NodeRow>} */
  const spread = {
    title: "Cascade",
    cell: ({ node }) => html`<a href=${links.run("spread", { graph: graph.id, node })}>Spread from here</a>`,
  };

  return whenLoaded(page, ({ items, total }) =>
    table("Nodes", items, [column("node"), column("degree"), column("shell"), column("onionLayer"), spread], {
      ...query,
      total,
      onChange: (offset) => setQuery({ ...query, offset }),
    }),
  );
}
