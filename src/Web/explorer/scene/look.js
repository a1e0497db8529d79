// How each node and edge looks, whatever draws it.

/** @import { Column, Network } from "./network.js" */
/** @import { Key, Palette } from "./scales.js" */
import { capitalise, number } from "../../ui/format.js";
import { LAYERING_NOUNS } from "./network.js";
import { colorScale, sizeScale } from "./scales.js";

/**
 * @typedef {object} Choices
 * @property {Column | undefined} color Without one, the core and the pseudo-cores are picked out.
 * @property {Column | undefined} size
 * @property {number} peel The lowest shell that is shown.
 * @property {number[]} pseudoCores
 */

/** @typedef {ReturnType<typeof nodeLook>} NodeLook */
/** @typedef {ReturnType<typeof edgeLook>} EdgeLook */

const MOST_COVERED = 0.13;

/**
 * @param {Network} network
 * @param {Choices} choices
 * @param {Palette} palette
 * @param {number} side The shorter side of the drawing, in pixels.
 */
export function nodeLook(network, { color, size, peel, pseudoCores }, palette, side) {
  const { nodes } = network.picture;
  const least = Math.min(6, Math.max(1.3, side / (6 * Math.sqrt(nodes.length))));
  const most = Math.min(17, side / 32, 5 + 2.6 * least);
  const coloring = color ? colorScale(color, palette) : byRole(network, pseudoCores, palette);
  const sizing = size && sizeWithin(size, least, Math.max(most, 2 * least), side);
  const radii = sizing?.radii ?? nodes.map(() => 1.4 * least);
  const isShown = nodes.map(({ shell }) => shell >= peel);
  const isFaint = coloring.colors.map((ink) => !color && ink === palette.grey);
  const tiers = color ? nodes.map(() => 0) : tiersByRole(coloring.colors, palette);
  /** @type {(a: number, b: number) => number} */
  const byProminence = (a, b) => tiers[b] - tiers[a] || radii[b] - radii[a] || nodes[b].degree - nodes[a].degree;
  return {
    colors: coloring.colors,
    radii,
    isShown,
    isFaint,
    /** A node of a higher tier is drawn above one of a lower, whatever their sizes. */
    tiers,
    /** The nodes that are shown, with those that most deserve a label first. */
    ranked: [...nodes.keys()].filter((node) => isShown[node]).sort(byProminence),
    keys: sizing ? [coloring.key, sizing.key] : [coloring.key],
  };
}

/**
 * Where many nodes have high values, the largest dot shrinks until the dots no longer bury each other.
 * @param {Column} column
 * @param {number} least
 * @param {number} most
 * @param {number} side
 * @returns {ReturnType<typeof sizeScale>}
 */
function sizeWithin(column, least, most, side) {
  const sizing = sizeScale(column, least, most);
  const covered = sizing.radii.reduce((sum, radius) => sum + Math.PI * (radius / side) ** 2, 0);
  return covered > MOST_COVERED && most > 3 * least ? sizeWithin(column, least, 0.85 * most, side) : sizing;
}

/**
 * @param {Network} network
 * @param {number[]} pseudoCores
 * @param {Palette} palette
 * @returns {{colors: string[], key: Key}}
 */
function byRole({ picture, core }, pseudoCores, palette) {
  const noun = LAYERING_NOUNS[picture.layering];
  const marked = new Set(pseudoCores);
  const colorOf = (/** @type {number} */ shell) => (marked.has(shell) ? palette.amber : palette.grey);
  const dots = [
    { label: `Core (${noun} ${core})`, color: palette.vermilion },
    ...(marked.size > 0 ? [{ label: "Pseudo-cores", color: palette.amber }] : []),
    ...(picture.shells.length > marked.size + 1 ? [{ label: "Others", color: palette.grey }] : []),
  ];
  return {
    colors: picture.nodes.map(({ shell }) => (shell === core ? palette.vermilion : colorOf(shell))),
    key: { title: `${capitalise(noun)}s`, dots },
  };
}

/**
 * The core and the pseudo-cores often lie in one knot, where whichever has fewer nodes would be buried.
 * @param {string[]} colors
 * @param {Palette} palette
 */
function tiersByRole(colors, { grey, amber, vermilion }) {
  const countOf = (/** @type {string} */ ink) => colors.filter((color) => color === ink).length;
  const upwards = countOf(amber) < countOf(vermilion) ? [grey, vermilion, amber] : [grey, amber, vermilion];
  return colors.map((color) => upwards.indexOf(color));
}

/**
 * The more edges there are, the fainter each is. A heavier edge is wider.
 * @param {Network} network
 * @param {Palette} palette
 */
export function edgeLook({ picture: { edges, weights } }, palette) {
  const width = edges.length > 1000 ? 0.6 : 1;
  const lightest = weights?.reduce((least, weight) => Math.min(least, weight), Infinity) ?? 0;
  const heaviest = weights?.reduce((most, weight) => Math.max(most, weight), 0) ?? 0;
  const varies = weights && lightest < heaviest;
  return {
    color: palette.isDark ? palette.grey : palette.muted,
    opacity: Math.min(0.45, Math.max(0.05, 14 / Math.sqrt(edges.length + 1))),
    widthOf: (/** @type {number} */ edge) =>
      varies ? width * (0.7 + 3.8 * Math.sqrt((weights[edge] - lightest) / (heaviest - lightest))) : width,
    /** @type {Key[]} */
    keys: varies ? [{ title: `Wider edges weigh more: ${number(lightest)} to ${number(heaviest)}`, dots: [] }] : [],
  };
}
