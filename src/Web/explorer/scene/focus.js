// What stands out while the rest of the network is veiled: a node's surroundings, or a cascade.

/** @import { EdgeLook, NodeLook } from "./look.js" */
/** @import { Network } from "./network.js" */
/** @import { Key, Palette } from "./scales.js" */

/** @typedef {{from: number, to: number, color: string, width: number, opacity: number, share?: number}} Link */

/**
 * @typedef {object} Focus
 * @property {{node: number, color: string}[]} dots With those that most deserve a label first.
 * @property {Link[]} links A link with a share is drawn only that far.
 * @property {boolean} hasArrows
 * @property {number[]} ringed
 * @property {Key[]} [keys] In place of the key to the colours.
 */

/** @typedef {{node: number, from: number | undefined, round: number}} Infection */

/**
 * @param {Network} network
 * @param {number} node
 * @param {{nodes: NodeLook, edges: EdgeLook, palette: Palette}} look
 * @returns {Focus}
 */
export function surroundings({ picture, edgesAt }, node, { nodes, edges, palette }) {
  const shown = edgesAt[node].filter((edge) => picture.edges[edge].every((end) => end === node || nodes.isShown[end]));
  const opacity = Math.min(0.75, Math.max(0.22, 5 / Math.sqrt(shown.length)));
  const links = shown.map((edge) => {
    const [from, to] = picture.edges[edge];
    const color = picture.directed && from === node ? palette.blue : palette.muted;
    return { from, to, color, opacity, width: 0.4 + edges.widthOf(edge) };
  });
  const others = new Set(links.map(({ from, to }) => (from === node ? to : from)));
  const members = [node, ...[...others].sort((a, b) => nodes.radii[b] - nodes.radii[a])];
  return {
    dots: members.map((member) => ({ node: member, color: nodes.colors[member] })),
    links,
    hasArrows: picture.directed,
    ringed: [node],
  };
}

/**
 * A cascade as far as `position`, which passes through the fractions between two rounds.
 * @param {Infection[]} infections In the order of their rounds.
 * @param {number} position
 * @param {NodeLook} nodes
 * @param {Palette} palette
 * @returns {Focus}
 */
export function cascade(infections, position, nodes, palette) {
  const shown = infections.filter(({ node }) => nodes.isShown[node]);
  const opacity = Math.min(0.8, Math.max(0.18, 9 / Math.sqrt(infections.length)));
  const width = infections.length > 200 ? 0.9 : 2;
  const colorOf = (/** @type {boolean} */ isLatest) => (isLatest ? palette.vermilion : palette.blue);
  const links = shown.flatMap(({ node, from, round }) => {
    const share = Math.min(1, position + 1 - round);
    const isDrawn = from !== undefined && nodes.isShown[from] && share > 0;
    return isDrawn ? { from, to: node, color: colorOf(round === Math.ceil(position)), width, opacity, share } : [];
  });

  // A node can be infected again under SIS, and then its latest round counts.
  const roundOf = new Map(shown.filter(({ round }) => round <= position).map(({ node, round }) => [node, round]));
  const dots = [...roundOf].map(([node, round]) => ({ node, color: colorOf(round === Math.floor(position)) }));
  const key = [
    { label: "Newly infected", color: palette.vermilion },
    { label: "Infected before", color: palette.blue },
  ];
  return {
    dots: dots.sort((a, b) => nodes.radii[b.node] - nodes.radii[a.node]),
    links,
    hasArrows: infections.length <= 200,
    ringed: shown.filter(({ round }) => round === 0).map(({ node }) => node),
    keys: [{ title: "Cascade", dots: key }],
  };
}
