/** @import { Picture } from "../api/types.js" */
/** @import { Inks, Spot } from "./Canvas.js" */
/** @import { Bend } from "./routeEdges.js" */
import { disc } from "./Canvas.js";
import { curveBetween, placeOf, radiusOf } from "./routeEdges.js";

const MARGIN = 18;
const MOST_NUMBERED = 60;
const CURVE_STEPS = 24;

/**
 * Each node's degree when the graph had this many nodes.
 * @param {Picture} picture
 * @param {number} present
 * @param {boolean} [isInward] Whether only the edges that point to a node count.
 */
export function degreesAt({ edges }, present, isInward = false) {
  const degrees = Array(present).fill(0);
  for (const [a, b] of edges) {
    if (Math.max(a, b) < present) {
      degrees[a] += isInward ? 0 : 1;
      degrees[b] += 1;
    }
  }
  return /** @type {number[]} */ (degrees);
}

/**
 * The graph with `position` nodes, the last of them part of the way in. The view widens to keep the newest inside.
 * @param {CanvasRenderingContext2D} context
 * @param {number} size
 * @param {{picture: Picture, bends: Bend[], position: number, inks: Inks}} scene
 * @returns {Spot[]}
 */
export function paintGrowth(context, size, { picture, bends, position, inks }) {
  const present = Math.ceil(position);
  const newest = present - 1;
  const spacing = (size / 2 - MARGIN) / Math.sqrt(Math.max(position, 4) + 1.5);
  const spots = degreesAt(picture, present).map((degree, node) => {
    const { x, y } = placeOf(node);
    return { x: spacing * x, y: spacing * y, radius: spacing * radiusOf(degree) };
  });
  const gap = Math.min(4, 0.12 * spacing);

  const edges = picture.edges
    .map(([from, to], edge) => ({ from, to, bend: bends[edge] }))
    .filter(({ from, to }) => Math.max(from, to) < present);
  const fresh = edges.filter(({ from, to }) => Math.max(from, to) === newest);
  const shareOf = (/** @type {number} */ i) => Math.min(1, (position - newest) * fresh.length - i);
  const older = {
    color: inks.grey,
    opacity: Math.min(0.9, 9 / Math.sqrt(edges.length + 1)),
    width: spacing > 25 ? 1.5 : 1,
  };
  const strokes = [
    ...edges.filter((edge) => !fresh.includes(edge)).map((edge) => ({ ...edge, ...older, share: 1 })),
    ...fresh.map((edge, i) => ({ ...edge, color: inks.vermilion, opacity: 1, width: 2.5, share: shareOf(i) })),
  ].filter(({ share }) => share > 0);

  // Each node clears a gap round itself that only its own edges cross, so none that passes seems to end there.
  for (const stroke of strokes) {
    paintEdge(context, spots, stroke);
  }
  context.globalAlpha = 1;
  for (const spot of spots) {
    disc(context, spot, inks.surface, spot.radius + gap);
  }
  for (const stroke of strokes) {
    paintEnds(context, spots, stroke, gap, picture.directed && present <= MOST_NUMBERED);
  }

  Object.assign(context, { globalAlpha: 1, textAlign: "center", textBaseline: "middle" });
  const { fontFamily } = getComputedStyle(document.body);
  for (const [node, spot] of spots.entries()) {
    disc(context, spot, node === newest ? inks.vermilion : inks.blue);
    if (present <= MOST_NUMBERED && spot.radius >= 7) {
      context.font = `600 ${Math.min(24, 1.2 * spot.radius)}px ${fontFamily}`;
      context.fillStyle = inks.surface;
      context.fillText(picture.nodes[node].node, spot.x, spot.y + 0.5);
    }
  }
  return spots;
}

/** @typedef {{color: string, opacity: number, width: number}} Pen */

/**
 * The first `share` of an edge, counted from its younger end.
 * @typedef {{from: number, to: number, bend?: Bend, share: number} & Pen} Stroke
 */

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Spot[]} spots
 * @param {Stroke} stroke
 */
function paintEdge(context, spots, stroke) {
  const { from, to, bend, share } = stroke;
  if (from !== to) {
    const curve = curveBetween(spots[Math.max(from, to)], spots[Math.min(from, to)], bend);
    const steps = bend ? CURVE_STEPS : 1;
    trace(
      context,
      stroke,
      Array.from({ length: steps + 1 }, (_, step) => curve((share * step) / steps)),
    );
  }
}

/**
 * What lies within the gaps of an edge's own nodes: its two ends, or all of a loop.
 * @param {CanvasRenderingContext2D} context
 * @param {Spot[]} spots
 * @param {Stroke} stroke
 * @param {number} gap
 * @param {boolean} hasArrow
 */
function paintEnds(context, spots, stroke, gap, hasArrow) {
  const { from, to, bend, share } = stroke;
  const [younger, older] = [spots[Math.max(from, to)], spots[Math.min(from, to)]];
  if (from === to) {
    const angles = Array.from({ length: CURVE_STEPS + 1 }, (_, step) => (2 * Math.PI * share * step) / CURVE_STEPS);
    const { x, y, radius } = older;
    const onLoop = (/** @type {number} */ angle) => ({
      x: x + 0.8 * radius * Math.sin(angle),
      y: y - radius + 0.8 * radius * Math.cos(angle),
    });
    trace(context, stroke, angles.map(onLoop));
    return;
  }

  const curve = curveBetween(younger, older, bend);
  const length = Math.hypot(younger.x - older.x, younger.y - older.y);
  const within = (/** @type {Spot} */ spot, /** @type {number} */ margin) => (spot.radius + margin) / length;
  trace(context, stroke, [curve(within(younger, -gap)), curve(Math.min(share, within(younger, gap)))]);
  if (share === 1) {
    trace(context, stroke, [curve(1 - within(older, gap)), curve(1 - within(older, -gap))]);
  }
  if (share === 1 && hasArrow) {
    const [tip, neck] = [curve(1 - within(older, 0)), curve(1 - within(older, 2.5 * gap))];
    const [acrossX, acrossY] = [0.45 * (tip.y - neck.y), 0.45 * (neck.x - tip.x)];
    const barbs = [-1, 1].map((side) => ({ x: neck.x + side * acrossX, y: neck.y + side * acrossY }));
    trace(context, stroke, [barbs[0], tip, barbs[1]]);
  }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Stroke} stroke
 * @param {{x: number, y: number}[]} points
 */
function trace(context, { color, opacity, width }, points) {
  Object.assign(context, { strokeStyle: color, globalAlpha: opacity, lineWidth: width });
  context.beginPath();
  for (const { x, y } of points) {
    context.lineTo(x, y);
  }
  context.stroke();
}
