// Where a growing graph's nodes sit, and how its first edges bend round the nodes in their way.

/** @import { Picture } from "../api/types.js" */

/** @typedef {{x: number, y: number}} Point */

/**
 * How far a cubic curve's two control points lie to the side, as shares of the distance between its ends.
 * @typedef {[number, number]} Bend
 */

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const ROUTED_NODES = 60;
const ROUTED_EDGES = 250;
const SAMPLES = 40;
const CLEARANCE = 0.16;
const OFFSETS = Array.from({ length: 13 }, (_, i) => 0.06 * (i - 6));

/** The gentlest first, and arcs before S-curves. */
const BENDS = OFFSETS.flatMap((first) => OFFSETS.map((second) => /** @type {Bend} */ ([first, second]))).sort(
  (a, b) => severity(a) - severity(b),
);

/** @param {Bend} bend */
function severity([first, second]) {
  return Math.abs(first) + Math.abs(second) + Math.abs(first - second);
}

/**
 * On a Fermat spiral with the oldest in the centre, which packs any number of nodes evenly, about 1.7 apart.
 * @param {number} node
 * @returns {Point}
 */
export function placeOf(node) {
  const distance = Math.sqrt(node + 0.5);
  return { x: distance * Math.cos(node * GOLDEN_ANGLE), y: distance * Math.sin(node * GOLDEN_ANGLE) };
}

/**
 * In the units of `placeOf`.
 * @param {number} degree
 */
export const radiusOf = (degree) => Math.min(0.75, 0.15 + 0.08 * Math.sqrt(degree));

/**
 * @param {Point} from
 * @param {Point} to
 * @param {Bend} [bend]
 * @returns {(t: number) => Point}
 */
export function curveBetween(from, to, [first, second] = [0, 0]) {
  const [alongX, alongY] = [to.x - from.x, to.y - from.y];
  return (t) => {
    const aside = 3 * t * (1 - t) * ((1 - t) * first + t * second);
    return { x: from.x + t * alongX - aside * alongY, y: from.y + t * alongY + aside * alongX };
  };
}

/**
 * For each of the first edges, from its younger end, the gentlest bend that clears the other nodes at their final size.
 * @param {Picture} picture
 * @returns {Bend[]}
 */
export function routeEdges({ nodes, edges }) {
  const early = edges.slice(0, ROUTED_EDGES).filter((ends) => Math.max(...ends) < ROUTED_NODES);
  const obstacles = nodes.slice(0, ROUTED_NODES).map((_, node) => {
    const degree = early.filter((ends) => ends.includes(node)).length;
    return { ...placeOf(node), radius: radiusOf(degree) };
  });
  const firstLate = edges.findIndex((ends, edge) => ends !== early[edge]);
  return early.slice(0, firstLate < 0 ? undefined : firstLate).map((ends) => {
    const others = obstacles.filter((_, node) => !ends.includes(node));
    return bestBend(placeOf(Math.max(...ends)), placeOf(Math.min(...ends)), others);
  });
}

/**
 * @param {Point} from
 * @param {Point} to
 * @param {(Point & {radius: number})[]} obstacles
 */
function bestBend(from, to, obstacles) {
  let best = { bend: BENDS[0], room: -Infinity };
  for (const bend of BENDS) {
    const curve = curveBetween(from, to, bend);
    let room = Infinity;
    for (let step = 1; step < SAMPLES && room > best.room; step++) {
      const { x, y } = curve(step / SAMPLES);
      room = obstacles.reduce(
        (least, other) => Math.min(least, Math.hypot(other.x - x, other.y - y) - other.radius),
        room,
      );
    }
    if (room >= CLEARANCE) {
      return bend;
    }
    best = room > best.room ? { bend, room } : best;
  }
  return best.bend;
}
