// Pivot MDS (Brandes and Pich, "Eigensolver methods for progressive multidimensional scaling of large data", 2007).
// It finds a graph's overall shape from a few searches, which a force layout would need thousands of steps to untangle.

const PIVOTS = 40;
const POWER_STEPS = 60;

/**
 * Each node's x and y, on no particular scale. The x axis is the longer one.
 * @param {number[][]} neighbours
 * @returns {Float64Array[]}
 */
export function pivotMds(neighbours) {
  const rows = doubleCentre(pivotDistances(neighbours));
  const products = rows.map((row) => Float64Array.from(rows, (other) => dot(row, other)));
  const first = leadingVector(products, []);
  const second = leadingVector(products, [first]);
  return [first, second].map((weights) =>
    Float64Array.from(neighbours, (_, node) => rows.reduce((sum, row, pivot) => sum + weights[pivot] * row[node], 0)),
  );
}

/**
 * The first pivot is the largest hub, and each next one is the node of its component that is farthest from the others.
 * @param {number[][]} neighbours
 */
function pivotDistances(neighbours) {
  let pivot = largestAt(neighbours.map((list) => list.length));
  const nearest = new Float64Array(neighbours.length).fill(Infinity);
  return Array.from({ length: Math.min(PIVOTS, neighbours.length) }, () => {
    const distances = distancesFrom(pivot, neighbours);
    for (const [node, distance] of distances.entries()) {
      nearest[node] = Math.min(nearest[node], distance);
    }
    pivot = largestAt(nearest);
    return distances;
  });
}

/**
 * Nodes out of reach get -1.
 * @param {number} source
 * @param {number[][]} neighbours
 */
function distancesFrom(source, neighbours) {
  const distances = new Float64Array(neighbours.length).fill(-1);
  distances[source] = 0;
  const queue = [source];
  for (const node of queue) {
    for (const next of neighbours[node]) {
      if (distances[next] < 0) {
        distances[next] = distances[node] + 1;
        queue.push(next);
      }
    }
  }
  return distances;
}

/**
 * Squared distances less the means of their row and column. Nodes out of reach get zeros, and so bend nothing.
 * @param {Float64Array[]} rows
 */
function doubleCentre(rows) {
  const isReached = rows[0].map((distance) => Number(distance >= 0));
  const reached = dot(isReached, isReached);
  const centred = rows.map((row) => {
    const squares = row.map((distance, node) => isReached[node] * distance ** 2);
    const mean = dot(squares, isReached) / reached;
    return squares.map((square, node) => isReached[node] * (square - mean));
  });
  const means = isReached.map((_, node) => centred.reduce((sum, row) => sum + row[node], 0) / rows.length);
  return centred.map((row) => row.map((value, node) => value - means[node]));
}

/**
 * By power iteration, at right angles to the vectors found before.
 * @param {Float64Array[]} matrix
 * @param {Float64Array[]} earlier
 */
function leadingVector(matrix, earlier) {
  let vector = Float64Array.from(matrix, (_, i) => Math.sin((1 + earlier.length) * (i + 1)));
  for (let step = 0; step < POWER_STEPS; step++) {
    vector = Float64Array.from(matrix, (row) => dot(row, vector));
    for (const other of earlier) {
      const overlap = dot(vector, other);
      vector = vector.map((value, i) => value - overlap * other[i]);
    }
    const length = Math.sqrt(dot(vector, vector)) || 1;
    vector = vector.map((value) => value / length);
  }
  return vector;
}

/**
 * @param {Float64Array} a
 * @param {Float64Array} b
 */
function dot(a, b) {
  let sum = 0;
  for (let i = 0; i < a.length; i++) {
    sum += a[i] * b[i];
  }
  return sum;
}

/** @param {number[] | Float64Array} values */
function largestAt(values) {
  let best = 0;
  for (const [i, value] of values.entries()) {
    best = value > values[best] ? i : best;
  }
  return best;
}
