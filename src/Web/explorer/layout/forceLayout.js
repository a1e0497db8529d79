// ForceAtlas2 (Jacomy, Venturini, Heymann and Bastian 2014). Nothing here is random, so a graph always settles the same
// way, and a saved address points at the same place.

import { UndirectedGraph } from "graphology";
import forceAtlas2 from "graphology-layout-forceatlas2";
import { pivotMds } from "./pivotMds.js";

/**
 * Node v is at positions[2v] and positions[2v + 1].
 * @typedef {{positions: Float32Array, progress: number}} LayoutStep
 */

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const STEPS = 30;
const SETTINGS = { strongGravityMode: true, gravity: 0.05, scalingRatio: 10, barnesHutTheta: 1.2 };
const BARNES_HUT_FROM = 400;
const STRAY_SHARE = 0.015;

/**
 * The layout at each stage of settling. The last has progress 1.
 * @param {number} nodeCount
 * @param {Int32Array} ends Edge e joins ends[2e] and ends[2e + 1].
 * @returns {Generator<LayoutStep>}
 */
export function* forceLayout(nodeCount, ends) {
  const graph = startingGraph(nodeCount, ends);
  const iterations = nodeCount <= 1000 ? 16 : nodeCount <= 10_000 ? 6 : 3;
  for (let step = 0; step < STEPS; step++) {
    yield { positions: positionsOf(graph), progress: step / STEPS };
    // Long strides untangle the graph, and short ones bring it to rest.
    const slowDown = 0.5 + 6 * (step / STEPS) ** 3;
    const settings = { ...SETTINGS, slowDown, barnesHutOptimize: nodeCount >= BARNES_HUT_FROM };
    forceAtlas2.assign(graph, { iterations, settings, getEdgeWeight: null });
  }
  yield { positions: positionsOf(graph), progress: 1 };
}

/**
 * @param {number} nodeCount
 * @param {Int32Array} ends
 */
function startingGraph(nodeCount, ends) {
  const graph = new UndirectedGraph();
  const neighbours = Array.from({ length: nodeCount }, () => /** @type {number[]} */ ([]));
  for (const node of neighbours.keys()) {
    graph.addNode(node);
  }
  for (let slot = 0; slot < ends.length; slot += 2) {
    graph.mergeEdge(ends[slot], ends[slot + 1]);
    neighbours[ends[slot]].push(ends[slot + 1]);
    neighbours[ends[slot + 1]].push(ends[slot]);
  }

  // Gravity balances repulsion at about this distance from the centre.
  const radius = Math.sqrt(((nodeCount + ends.length) * SETTINGS.scalingRatio) / SETTINGS.gravity);
  const [xs, ys] = pivotMds(neighbours).map((axis) => scaledTo(axis, 0.3 * radius));
  for (const node of neighbours.keys()) {
    // Nodes with the same distances to all pivots must not start on one spot. Other components start at the rim.
    const isPlaced = xs[node] !== 0 || ys[node] !== 0;
    const offset = isPlaced ? 0.04 * radius * Math.sqrt((node * Math.SQRT2) % 1) : 0.8 * radius;
    const angle = isPlaced ? node * GOLDEN_ANGLE : rimAngle(node, neighbours);
    graph.replaceNodeAttributes(node, {
      x: xs[node] + offset * Math.cos(angle),
      y: ys[node] + offset * Math.sin(angle),
    });
  }
  return graph;
}

/**
 * Near that of the lowest-numbered node in sight, so that a small component starts in one place.
 * @param {number} node
 * @param {number[][]} neighbours
 */
function rimAngle(node, neighbours) {
  const lowest = neighbours[node].reduce((least, other) => Math.min(least, other), node);
  return lowest * GOLDEN_ANGLE + 0.05 * Math.sin(node);
}

/**
 * @param {Float64Array} axis
 * @param {number} spread The root mean square to scale it to.
 */
function scaledTo(axis, spread) {
  const present = Math.sqrt(axis.reduce((sum, value) => sum + value ** 2, 0) / axis.length);
  return axis.map((value) => (value * spread) / (present || 1));
}

/**
 * Scaled to fit the unit square, as the rings do.
 * @param {UndirectedGraph} graph
 */
function positionsOf(graph) {
  const positions = Float32Array.from(withStraysDrawnIn(graph.mapNodes((_, { x, y }) => [x, y])).flat());
  const farthest = positions.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return positions.map((value) => value / (farthest || 1));
}

/**
 * Small components drift far out, and a view that held them would leave little room for the rest.
 * @param {number[][]} places
 */
function withStraysDrawnIn(places) {
  const distances = Float64Array.from(places, ([x, y]) => Math.hypot(x, y));
  const rim = distances.toSorted()[Math.floor((1 - STRAY_SHARE) * distances.length)];
  return places.map((place, node) => {
    const excess = distances[node] - rim;
    return excess > 0 ? place.map((value) => (value * (rim + 0.25 * excess)) / distances[node]) : place;
  });
}

/** @param {[number, number][]} edges */
export function endsOf(edges) {
  const ends = new Int32Array(2 * edges.length);
  for (const [edge, pair] of edges.entries()) {
    ends.set(pair, 2 * edge);
  }
  return ends;
}
