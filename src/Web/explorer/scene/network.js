// A picture from the server, indexed for drawing. A node is its position in the picture.

/** @import { Layering, Picture, PictureColumn } from "../../api/types.js" */
import { capitalise, number, words } from "../../ui/format.js";

/** @typedef {PictureColumn & {key: string, title: string}} Column The key names it in the address. */
/** @typedef {ReturnType<typeof indexNetwork>} Network */

/** @type {Record<Layering, string>} */
export const LAYERING_NOUNS = {
  shell: "shell",
  onion: "onion layer",
  "in-shell": "in-shell",
  "out-shell": "out-shell",
  strength: "strength level",
};

/** What a result calls the layers that the graph's own columns know by another name. */
const SYNONYMS = new Map([
  ["onion", "onionLayer"],
  ["strength-shell", "strengthLevel"],
]);

/** @param {Picture} picture */
export function indexNetwork(picture) {
  const labels = picture.nodes.map(({ node }) => node);
  const edgesAt = labels.map(() => /** @type {number[]} */ ([]));
  for (const [edge, [from, to]] of picture.edges.entries()) {
    edgesAt[from].push(edge);
    edgesAt[to].push(edge);
  }
  const columns = columnsOf(picture);
  return {
    picture,
    labels,
    indexOf: new Map(labels.map((label, node) => [label, node])),
    edgesAt,
    columns,
    /** The column of the picture's own layering. */
    layers: columns[1],
    core: picture.shells[picture.shells.length - 1],
  };
}

/**
 * @param {Picture} picture
 * @returns {Column[]}
 */
function columnsOf({ nodes, columns, layering, directed }) {
  const structure = /** @type {const} */ ({ type: "number", source: "structure" });
  const layersName = layering === "onion" ? "onionLayer" : layering === "strength" ? "strengthLevel" : layering;
  const all = [
    { ...structure, name: "degree", values: nodes.map(({ degree }) => degree) },
    { ...structure, name: layersName, values: nodes.map(({ shell }) => shell) },
    ...columns.filter(({ name, source }) => source !== "structure" || name !== layersName),
  ];
  const kept = all.filter((column, i) => !all.slice(0, i).some((earlier) => isRepeat(column, earlier)));
  return kept.map((column, i) => {
    const isTaken = kept.slice(0, i).some(({ name }) => name === column.name);
    const title = directed && i === 0 ? "Neighbours" : columnTitle(column.name, column.source === "graph");
    const origin = column.source === "job" ? "result" : "attribute";
    return isTaken
      ? { ...column, key: `${column.name} (${origin})`, title: `${title} (${origin})` }
      : { ...column, key: column.name, title };
  });
}

/**
 * A result may list a value that the graph has anyway, such as the degree.
 * @param {PictureColumn} column
 * @param {PictureColumn} earlier
 */
const isRepeat = (column, earlier) =>
  plainName(column.name) === plainName(earlier.name) &&
  column.values.every((value, node) => value === earlier.values[node]);

/** @param {string} name */
const plainName = (name) => (SYNONYMS.get(name) ?? name).toLowerCase().replaceAll("-", "");

/**
 * A user's own column keeps its name as it is.
 * @param {string} name
 * @param {boolean} isUsers
 */
export function columnTitle(name, isUsers) {
  const hyphenated = /^(in|out|h)-?(degree|shell|index)$/i.exec(name);
  if (isUsers || !hyphenated) {
    return isUsers ? name : words(SYNONYMS.get(name) ?? name);
  }
  return capitalise(`${hyphenated[1]}-${hyphenated[2].toLowerCase()}`);
}

/**
 * Whole numbers keep all their digits and get no commas if they are a user's, since they may be years or ids.
 * @param {import("../../api/types.js").Cell | undefined} value
 * @param {boolean} isUsers
 */
export function cellText(value, isUsers) {
  if (typeof value === "string") {
    return value;
  }
  return isUsers && value != null ? String(Number(value.toPrecision(15))) : number(value);
}

/**
 * A node's neighbours in the picture, each once, with the way that the arrows between them point.
 * @param {Network} network
 * @param {number} node
 */
export function neighboursOf({ picture, edgesAt }, node) {
  /** @type {Map<number, {node: number, outgoing?: number, incoming?: number}>} */
  const found = new Map();
  for (const edge of edgesAt[node]) {
    const [from, to] = picture.edges[edge];
    const other = from === node ? to : from;
    found.set(other, { ...found.get(other), node: other, [from === node ? "outgoing" : "incoming"]: edge });
  }
  return [...found.values()].sort((a, b) => picture.nodes[b.node].degree - picture.nodes[a.node].degree);
}
