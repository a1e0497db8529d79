// A scene as paths and texts in pixels, which a canvas and an SVG file both draw.

/** @import { Spot } from "../../pictures/Canvas.js" */
/** @import { Focus, Link } from "./focus.js" */
/** @import { TextMark } from "./labels.js" */
/** @import { EdgeLook, NodeLook } from "./look.js" */
/** @import { Network } from "./network.js" */
/** @import { Palette } from "./scales.js" */
import { placeLabels } from "./labels.js";
import { headLengthOf, shapeOfLine } from "./lines.js";

/**
 * @typedef {object} Scene
 * @property {Network} network
 * @property {NodeLook} nodes
 * @property {EdgeLook} edges
 * @property {Palette} palette
 * @property {Focus} [focus]
 * @property {number[]} ringed Nodes to ring and name, such as a result's best seeds.
 * @property {boolean} hasSeeds Whether there are such seeds, which the legend then explains.
 * @property {Map<number, number>} [rings] Each shell's radius, in the ring layout.
 */

/**
 * Where things are on the screen or on paper.
 * @typedef {object} Frame
 * @property {number} width
 * @property {number} height
 * @property {Float32Array} positions
 * @property {(x: number, y: number) => {x: number, y: number}} project
 * @property {number} magnification Of dots and lines.
 */

/**
 * A path that is either filled or stroked.
 * @typedef {{d: string, fill?: string, stroke?: string, width?: number, opacity?: number, hasRim?: boolean}} PathMark
 */

/** @typedef {PathMark | TextMark} Mark */

const VEIL_OPACITY = 0.84;
export const FAINT_OPACITY = 0.5;
export const RIM_WIDTH = 0.6;
export const RIM_DARKNESS = 0.28;
const LEAST_FOCUS_RADIUS = 2;
const RING_SPACING = 34;
// Lines of one path do not darken each other where they cross, so a dense drawing needs many paths.
const PATHS_PER_STYLE = 60;

/**
 * The edges and nodes. On the screen, sigma and the edge image draw these.
 * @param {Scene} scene
 * @param {Frame} frame
 * @returns {Mark[]}
 */
export function networkMarks(scene, frame) {
  const { network, nodes, edges } = scene;
  const spots = network.labels.map((_, node) => spotOf(node, scene, frame));
  const { color, opacity } = edges;
  const links = network.picture.edges.flatMap(([from, to], edge) =>
    nodes.isShown[from] && nodes.isShown[to] ? { from, to, color, opacity, width: edges.widthOf(edge) } : [],
  );
  return [...linkMarks(links, (node) => spots[node], network.picture.directed, frame), ...nodeMarks(scene, frame)];
}

/**
 * @param {Scene} scene
 * @param {Frame} frame
 * @returns {Mark[]}
 */
export function nodeMarks(scene, frame) {
  const { ranked, colors, isFaint } = scene.nodes;
  return ranked.toReversed().flatMap((node) => {
    const spot = spotOf(node, scene, frame);
    const opacity = isFaint[node] ? FAINT_OPACITY : 1;
    return isInside(spot, frame) ? { d: circle(spot), fill: colors[node], hasRim: !isFaint[node], opacity } : [];
  });
}

/**
 * What lies over the network: the rings' guides, the focus, and the labels that there is room for.
 * @param {Scene} scene
 * @param {Frame} frame
 * @returns {Mark[]}
 */
export function overlayMarks(scene, frame) {
  const { network, nodes, focus, palette } = scene;
  const spotAt = (/** @type {number} */ node) => spotOf(node, scene, frame);
  const ringed = focus?.ringed ?? scene.ringed.filter((node) => nodes.isShown[node]);
  const rings = ringed.map(spotAt).map((spot) => circle({ ...spot, radius: spot.radius + 3 }));
  const candidates = new Set([...ringed, ...(focus?.dots.map(({ node }) => node) ?? nodes.ranked)]);
  return [
    ...guideMarks(scene, frame),
    ...(focus ? focusMarks(focus, spotAt, palette, frame) : []),
    ...(rings.length > 0 ? [{ d: rings.join(""), stroke: palette.ink, width: 1.8 }] : []),
    ...placeLabels(candidates, network.labels, spotAt, new Set(ringed), frame),
  ];
}

/**
 * @param {Focus} focus
 * @param {(node: number) => Spot} spotAt
 * @param {Palette} palette
 * @param {Frame} frame
 */
function focusMarks({ dots, links, hasArrows }, spotAt, palette, frame) {
  const veil = { d: `M0 0H${frame.width}V${frame.height}H0z`, fill: palette.surface, opacity: VEIL_OPACITY };
  const discs = dots.toReversed().map(({ node, color }) => {
    const spot = spotAt(node);
    return { d: circle({ ...spot, radius: Math.max(LEAST_FOCUS_RADIUS, spot.radius) }), fill: color, hasRim: true };
  });
  return [veil, ...linkMarks(links, spotAt, hasArrows, frame), ...discs];
}

/**
 * As many of the shells' circles as there is room for, each with its number.
 * @param {Scene} scene
 * @param {Frame} frame
 */
function guideMarks({ rings = new Map(), palette }, { project }) {
  const centre = project(0, 0);
  const marks = /** @type {Mark[]} */ ([]);
  let inner = -Infinity;
  for (const [shell, share] of [...rings].sort(([, a], [, b]) => a - b)) {
    const radius = project(share, 0).x - centre.x;
    if (radius - inner >= RING_SPACING) {
      marks.push({ d: circle({ ...centre, radius }), stroke: palette.grey, width: 1, opacity: 0.3 });
      marks.push({ text: String(shell), x: centre.x, y: centre.y - radius, anchor: "middle", color: palette.muted });
      inner = radius;
    }
  }
  return marks;
}

/**
 * @param {Link[]} links
 * @param {(node: number) => Spot} spotAt
 * @param {boolean} hasArrows
 * @param {Frame} frame
 * @returns {PathMark[]}
 */
function linkMarks(links, spotAt, hasArrows, frame) {
  const styleOf = (/** @type {Link} */ link, /** @type {number} */ i) =>
    `${link.color} ${link.width.toFixed(1)} ${i % PATHS_PER_STYLE}`;
  return [...Map.groupBy(links, styleOf).values()].flatMap((group) => {
    const { color, opacity } = group[0];
    const width = group[0].width * lineMagnification(frame);
    const parts = group.map(({ from, to, share = 1 }) =>
      shapeOfLine(spotAt(from), spotAt(to), share, hasArrows ? headLengthOf(width) : 0),
    );
    const shafts = { d: parts.map(({ shaft }) => through(shaft)).join(""), stroke: color, width, opacity };
    const heads = hasArrows && parts.map(({ head }) => `${through(head)}z`).join("");
    return heads ? [shafts, { d: heads, fill: color, opacity }] : [shafts];
  });
}

/** @param {Frame} frame */
export const lineMagnification = ({ magnification }) => Math.min(2, magnification);

/** @param {{x: number, y: number}[]} corners */
const through = (corners) => `M${corners.map(({ x, y }) => point(x, y)).join("L")}`;

/**
 * @param {number} node
 * @param {Scene} scene
 * @param {Frame} frame
 * @returns {Spot}
 */
export function spotOf(node, { nodes }, { positions, project, magnification }) {
  const { x, y } = project(positions[2 * node], positions[2 * node + 1]);
  return { x, y, radius: nodes.radii[node] * magnification };
}

/**
 * @param {Spot} spot
 * @param {Frame} frame
 */
const isInside = ({ x, y, radius }, { width, height }) =>
  x > -radius && x < width + radius && y > -radius && y < height + radius;

/**
 * @param {number} x
 * @param {number} y
 */
const point = (x, y) => `${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`;

/** @param {Spot} spot */
export function circle({ x, y, radius }) {
  const r = Math.round(10 * radius) / 10;
  return `M${point(x - r, y)}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0z`;
}

/**
 * The frame that just holds all the nodes.
 * @param {Float32Array} positions
 * @param {number} width
 * @param {number} height
 * @returns {Frame}
 */
export function fittedFrame(positions, width, height) {
  const margin = 30;
  const [xs, ys] = [0, 1].map((axis) => positions.filter((_, i) => i % 2 === axis).sort());
  const span = (/** @type {Float32Array} */ sorted) => sorted[sorted.length - 1] - sorted[0] || 1;
  const middle = (/** @type {Float32Array} */ sorted) => (sorted[sorted.length - 1] + sorted[0]) / 2;
  const zoom = Math.min((width - 2 * margin) / span(xs), (height - 2 * margin) / span(ys));
  /** @type {Frame["project"]} */
  const project = (x, y) => ({ x: width / 2 + zoom * (x - middle(xs)), y: height / 2 - zoom * (y - middle(ys)) });
  return { width, height, positions, project, magnification: 1 };
}
