/** @import { Picture } from "../api/types.js" */

const TURN = 2 * Math.PI;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
const SMOOTHING_ROUNDS = 30;
const COMMUNITY_CLOSENESS = 0.75;

/**
 * Puts each shell on a ring of the unit disc, with the core as a disc in the middle. Linked nodes get similar angles,
 * so that communities show as sectors.
 * @param {Picture} picture
 */
export function ringLayout({ nodes, edges, shells }) {
  const coreRadius = shells.length === 1 ? 1 : Math.max(0.13, 0.9 / shells.length);
  const ringWidth = (1 - coreRadius) / Math.max(1, shells.length - 1);
  const radii = new Map(shells.map((shell, rank) => [shell, 1 - (rank + 0.3) * ringWidth]));
  const core = shells[shells.length - 1];

  const angles = smoothAngles(nodes.length, edges);
  // Without communities to keep together, each ring is best filled all the way round.
  const closeness = edges.reduce((sum, [a, b]) => sum + Math.cos(angles[a] - angles[b]), 0) / Math.max(1, edges.length);
  for (const [shell, members] of Map.groupBy(nodes.keys(), (node) => nodes[node].shell)) {
    if (shell === core || closeness < COMMUNITY_CLOSENESS) {
      spreadOut(angles, members, evenly(shell * GOLDEN_RATIO));
    }
  }

  const places = nodes.map(({ shell }, node) => {
    const scatter = evenly(node * Math.SQRT2);
    const radius =
      shell === core
        ? 0.85 * coreRadius * Math.sqrt(scatter)
        : (radii.get(shell) ?? 1) + (scatter - 0.5) * 0.35 * ringWidth;
    return { x: radius * Math.cos(angles[node]), y: radius * Math.sin(angles[node]) };
  });
  radii.set(core, coreRadius * 0.95);
  return { places, radii };
}

/**
 * The fractional part, which for multiples of an irrational number covers 0 to 1 evenly.
 * @param {number} value
 */
const evenly = (value) => value % 1;

/**
 * Turns each node toward its neighbours, again and again.
 * @param {number} count
 * @param {Picture["edges"]} edges
 */
function smoothAngles(count, edges) {
  const everyNode = [...Array(count).keys()];
  const linked = [...new Set(edges.flat())];
  const angles = everyNode.map((node) => TURN * evenly(node * GOLDEN_RATIO));
  for (let round = 0; round < SMOOTHING_ROUNDS; round++) {
    const cosines = angles.map(Math.cos);
    const sines = angles.map(Math.sin);
    const xs = [...cosines];
    const ys = [...sines];
    for (const [a, b] of edges) {
      xs[a] += cosines[b];
      ys[a] += sines[b];
      xs[b] += cosines[a];
      ys[b] += sines[a];
    }
    for (const node of linked) {
      angles[node] = Math.atan2(ys[node], xs[node]);
    }
    spreadOut(angles, linked, 0.5);
  }
  return angles;
}

/**
 * Spaces nodes evenly round the circle in their present order, or they would all meet at one angle.
 * @param {number[]} angles
 * @param {number[]} nodes
 * @param {number} phase Where in its share of the circle a node sits. Rings that had the same would form spokes.
 */
function spreadOut(angles, nodes, phase) {
  nodes.sort((a, b) => angles[a] - angles[b]);
  for (const [place, node] of nodes.entries()) {
    angles[node] = TURN * ((place + phase) / nodes.length - 0.5);
  }
}
