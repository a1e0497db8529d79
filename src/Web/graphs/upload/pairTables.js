/** @import { Preview, Upload } from "../../api/imports.js" */

/**
 * Gives each table of nodes to its table of edges: the only one, or the one with the same name but for words such as
 * "nodes" and "edges". A table of nodes that finds none stays on its own.
 * @param {{file: File, preview?: Preview}[]} dropped
 * @returns {Upload[]}
 */
export function pairTables(dropped) {
  const nodeTables = dropped.filter(({ preview }) => preview?.isNodeTable).map(({ file }) => file);
  const edgeTables = dropped.filter(({ preview }) => preview?.isTable && !preview.isNodeTable).map(({ file }) => file);
  const isOnlyPair = nodeTables.length === 1 && edgeTables.length === 1;
  const nodesOf = new Map(
    edgeTables.map((edges) => [edges, nodeTables.find((nodes) => isOnlyPair || stemOf(nodes) === stemOf(edges))]),
  );
  const joined = new Set(nodesOf.values());
  return dropped.filter(({ file }) => !joined.has(file)).map(({ file }) => ({ file, nodes: nodesOf.get(file) }));
}

/** @param {File} file */
const stemOf = ({ name }) =>
  name
    .toLowerCase()
    .replace(/(\.[a-z]\w{1,3})+$/, "")
    .replace(/node|vertices|vertex|attribute|edge|link|list|table|s\b|[^\p{L}\p{N}]/gu, "");
