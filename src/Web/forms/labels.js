// What a form calls a field and its options. A field that is not listed is called by its name in the API, as words.

import { titleOf } from "../api/catalog.js";
import { words } from "../ui/format.js";

/**
 * By the field's name, or by "kind.name" where a name means something else in that kind.
 * @type {Record<string, string>}
 */
const LABELS = {
  graphId: "Graph",
  name: "Name of the graph",
  seed: "Random seed",
  seeds: "Starting nodes",
  nodes: "Starting nodes",
  process: "Spreading process",
  probability: "Chance along an edge",
  recovery: "Recovery probability",
  p: "Infection probability",
  ps: "Infection probabilities",
  relativeP: "Multiple of the threshold",
  relativePs: "Multiples of the threshold",
  maxRounds: "Rounds to play",
  threshold: "Pseudo-core share",
  layering: "Group nodes by",
  strategies: "Walking rules",
  repeats: "Walks from each start",
  maxSteps: "Longest walk",
  bootstrap: "Bootstrap samples",
  xmin: "Tail from degree",
  direction: "Count",
  leakageBy: "Judge leakage by",
  orders: "Last order",
  epsilon: "Slack in the guarantee",
  sources: "Sampled sources",
  topShare: "Share of top nodes",
  scores: "Your own measure",
  columns: "Node columns to rank too",
  replicates: "Graphs at each setting",
  parameters: "The model’s settings",
  vary: "Vary a setting",
  cascades: "Spreading on each graph",
  n: "Nodes",
  m: "Links per new node",
  mMin: "Fewest links per new node",
  m0: "Nodes at the start",
  initial: "Shape of the start",
  initialEdges: "Your own start",
  power: "Strength of preference",
  auto: "Let the model choose",
  draws: "Your own random numbers",
  delta: "Offset to the degree",
  alpha: "Pareto exponent",
  b: "Smallest weight",
  weights: "Your own weights",
  degrees: "Your own degrees",
  minDegree: "Smallest degree",
  maxDegree: "Largest degree",
  sizes: "Block sizes",
  beta: "Attributes per node",
  gamma: "Readiness to hold one",
  entry: "File in the archive",
  missing: "Text for no node",
  zeroIsEdge: "A weight of 0 is an edge",
  "best-seeds.k": "Seeds to choose",
  "erdos-renyi.p": "Link probability",
  "watts-strogatz.k": "Neighbours on the ring",
  "watts-strogatz.p": "Rewiring probability",
  "holme-kim.p": "Triangle probability",
  "price.a": "Offset to the in-degree",
  "subgraph.k": "Lowest shell to keep",
};

/** @type {Record<string, Record<string, string>>} */
const OPTIONS = {
  process: { cascade: "Independent cascade", sir: "SIR", sis: "SIS" },
  probability: {
    uniform: "The same on every edge",
    "weighted-cascade": "1 / in-degree (weighted cascade)",
    weights: "The edge’s weight",
    contacts: "The weight counts contacts",
  },
  layering: { shell: "k-shell", onion: "Onion layer", "in-shell": "In-shell", "out-shell": "Out-shell" },
  direction: { all: "All links", in: "Arrows in", out: "Arrows out" },
  strategies: { "shell-degree": "Shell-degree" },
  measures: {
    edges: "Edges",
    maxDegree: "Largest degree",
    exponent: "Tail exponent",
    maxShell: "Highest shell",
    largestComponent: "Largest component",
    transitivity: "Transitivity",
    pseudoCores: "Number of pseudo-cores",
    corePower: "Core’s power",
    meanDistance: "Mean distance",
    assortativity: "Assortativity",
  },
  search: { "reverse-reachable": "Reverse-reachable sets" },
};

/**
 * Help for fields whose description in the API explains options that a form names or hides by itself.
 * @type {Record<string, string>}
 */
const HELP = {
  process:
    "In a cascade a node gets one try at each neighbour, and in SIR it tries until it recovers. Under linear " +
    "threshold, enough active neighbours win it over.",
  probability: "Where the chance of each try comes from.",
  recovery: "The chance that a node stops being infectious after each round.",
  relativeP: "Papers usually compare spreaders at 1.5.",
  relativePs: "The same multiples can be compared across networks.",
  model: "What the graphs are drawn from. Rewired tests a network of yours against its null model.",
  parameters: "These stay fixed.",
  cascades: "The cascades that are run on each graph for the number of pseudo-cores and the core’s power.",
  scores: "The first column holds the nodes’ labels, and each other one a measure in which higher is better.",
  "vary.values": "The values to try, with commas between them.",
  "vary.parameter": "Leave it unset to measure the model at one setting.",
};

/** @param {{name: string, path: string, schema: {description?: string, default?: unknown}}} field */
export function helpOf({ name, path, schema }) {
  if (name === "measures") {
    return schema.default ? "What to measure on each graph." : "Tick none to get all that stay fast on this graph.";
  }
  return HELP[path] ?? HELP[name] ?? schema.description;
}

/**
 * @param {string} name
 * @param {string} [kind] The model or experiment whose field it is.
 */
export const labelOf = (name, kind) => LABELS[`${kind}.${name}`] ?? LABELS[name] ?? words(name);

/**
 * @param {string} name The field's.
 * @param {string} option
 */
export function optionLabelOf(name, option) {
  if (name === "model") {
    return titleOf(option);
  }
  if (name === "columns") {
    return option;
  }
  if (option === "true" || option === "false") {
    return option === "true" ? "Yes" : "No";
  }
  // Results, tables and errors name these as the API does.
  const keepsName = ["measures", "parameter"].includes(name);
  return OPTIONS[name]?.[option] ?? (keepsName ? option : words(option));
}
