/** @import { Picture } from "../api/types.js" */
/** @import { Inks, Spot } from "./Canvas.js" */
import { disc, link } from "./Canvas.js";

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const MARGIN = 18;
const MOST_NUMBERED = 60;

/**
 * Each node's degree when the graph had this many nodes.
 * @param {Picture} picture
 * @param {number} present
 */
export function degreesAt({ edges }, present) {
  const degrees = Array(present).fill(0);
  for (const [a, b] of edges) {
    if (Math.max(a, b) < present) {
      degrees[a] += 1;
      degrees[b] += 1;
    }
  }
  return /** @type {number[]} */ (degrees);
}

/**
 * The graph with `position` nodes, the last of them part of the way in. Nodes sit like a sunflower's seeds, the oldest
 * in the centre, and the view widens to keep the newest inside.
 * @param {CanvasRenderingContext2D} context
 * @param {number} size
 * @param {Picture} picture
 * @param {number} position
 * @param {Inks} inks
 * @returns {Spot[]}
 */
export function paintGrowth(context, size, picture, position, inks) {
  const present = Math.ceil(position);
  const newest = present - 1;
  const spacing = (size / 2 - MARGIN) / Math.sqrt(position + 1.5);
  const unit = Math.min(0.2 * spacing + 0.4, 14);
  const spots = degreesAt(picture, present).map((degree, node) => ({
    x: spacing * Math.sqrt(node + 0.3) * Math.cos(node * GOLDEN_ANGLE),
    y: spacing * Math.sqrt(node + 0.3) * Math.sin(node * GOLDEN_ANGLE),
    radius: Math.min(unit * (0.6 + 0.42 * Math.sqrt(degree)), 0.85 * spacing),
  }));

  const edges = picture.edges.filter(([a, b]) => Math.max(a, b) < present);
  const fresh = edges.filter((ends) => ends.includes(newest));
  context.strokeStyle = inks.grey;
  context.globalAlpha = Math.min(0.7, 7 / Math.sqrt(edges.length + 1));
  for (const [a, b] of edges.filter((ends) => !ends.includes(newest))) {
    paintEdge(context, spots[a], spots[b], 1);
  }

  context.globalAlpha = 1;
  context.strokeStyle = inks.vermilion;
  context.lineWidth = 2;
  for (const [i, [a, b]] of fresh.entries()) {
    const chosen = spots[Math.min(a, b)];
    const share = Math.min(1, (position - newest) * fresh.length - i);
    if (share > 0) {
      paintEdge(context, spots[newest], chosen, share);
    }
    if (share === 1) {
      disc(context, chosen, inks.vermilion, chosen.radius + Math.min(3, unit));
    }
  }

  Object.assign(context, { textAlign: "center", textBaseline: "middle" });
  const { fontFamily } = getComputedStyle(document.body);
  for (const [node, spot] of spots.entries()) {
    disc(context, spot, node === newest ? inks.vermilion : inks.blue);
    if (present <= MOST_NUMBERED && spot.radius >= 7) {
      context.font = `600 ${Math.min(12, 1.25 * spot.radius)}px ${fontFamily}`;
      context.fillStyle = inks.surface;
      context.fillText(picture.nodes[node].node, spot.x, spot.y + 0.5);
    }
  }
  return spots;
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Spot} from
 * @param {Spot} to
 * @param {number} share
 */
function paintEdge(context, from, to, share) {
  if (from !== to) {
    link(context, from, to, share);
    return;
  }
  context.beginPath();
  context.arc(from.x, from.y - from.radius, 0.8 * from.radius, 0, 2 * Math.PI * share);
  context.stroke();
}
