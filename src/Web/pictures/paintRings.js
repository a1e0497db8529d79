/** @import { Picture } from "../api/types.js" */
/** @import { Inks, Spot } from "./Canvas.js" */
/** @import { ringLayout } from "./ringLayout.js" */
import { disc, link } from "./Canvas.js";

/**
 * @typedef {object} Scene
 * @property {Picture} picture
 * @property {ReturnType<typeof ringLayout>} layout
 * @property {number[]} markedShells
 * @property {"walk" | "cascade"} [story]
 * @property {Inks} inks
 */

/** @typedef {{shell: number, radius: number}} Guide The circle of a shell. */

const MARGIN = 10;
const MOST_GUIDES = 40;
const LABEL_SPACING = 46;
const PLATE_HEIGHT = 15;

/**
 * The network itself. It is faded where a cascade or a walk will be painted over it.
 * @param {CanvasRenderingContext2D} context
 * @param {number} size
 * @param {Scene} scene
 * @returns {{spots: Spot[], guides: Guide[]}}
 */
export function paintRings(context, size, { picture, layout, markedShells, story, inks }) {
  const { nodes, edges, shells } = picture;
  const scale = size / 2 - MARGIN;
  const core = shells[shells.length - 1];
  const marked = new Set(markedShells);
  const topDegree = nodes.reduce((top, node) => Math.max(top, node.degree), 1);
  const unit = Math.min(5, Math.max(1, size / (8 * Math.sqrt(nodes.length))));
  const spots = layout.places.map(({ x, y }, node) => ({
    x: x * scale,
    y: y * scale,
    radius: unit * 0.9 + (2 + unit) * Math.sqrt(nodes[node].degree / topDegree),
  }));

  const stride = Math.ceil(shells.length / MOST_GUIDES);
  const guides = shells
    .filter((_, rank) => (shells.length - 1 - rank) % stride === 0)
    .map((shell) => ({ shell, radius: scale * (layout.radii.get(shell) ?? 0) }));
  context.strokeStyle = inks.grid;
  for (const { radius } of guides) {
    context.beginPath();
    context.arc(0, 0, radius, 0, 2 * Math.PI);
    context.stroke();
  }

  context.strokeStyle = inks.grey;
  context.lineWidth = (edges.length > 1000 ? 0.45 : 1) * (story ? 0.5 : 1) * Math.min(1, size / 600);
  context.globalAlpha = Math.min(0.6, 12 / Math.sqrt(edges.length + 1));
  for (const [a, b] of edges) {
    link(context, spots[a], spots[b]);
  }

  context.globalAlpha = story ? 0.7 : 0.85;
  for (const [node, { shell }] of nodes.entries()) {
    const ink = marked.has(shell) ? inks.amber : inks.blue;
    const byShell = shell === core ? inks.vermilion : ink;
    disc(context, spots[node], story === "cascade" ? inks.grey : byShell);
  }

  context.globalAlpha = 1;
  return { spots, guides };
}

/**
 * Each number is on a plate of its own, or a crowded ring would swallow it.
 * @param {CanvasRenderingContext2D} context
 * @param {Guide[]} guides
 * @param {Inks} inks
 */
export function labelRings(context, guides, inks) {
  Object.assign(context, { textAlign: "center", textBaseline: "middle" });
  context.font = `600 11px ${getComputedStyle(document.body).fontFamily}`;
  let lastLabelled = -Infinity;
  for (const { shell, radius } of guides.toReversed()) {
    if (radius - lastLabelled >= LABEL_SPACING) {
      const width = context.measureText(String(shell)).width + 8;
      context.beginPath();
      context.roundRect(-width / 2, -radius - PLATE_HEIGHT / 2, width, PLATE_HEIGHT, PLATE_HEIGHT / 2);
      context.fillStyle = inks.surface;
      context.fill();
      context.fillStyle = inks.ink;
      context.fillText(String(shell), 0, 0.5 - radius);
      lastLabelled = radius;
    }
  }
}
