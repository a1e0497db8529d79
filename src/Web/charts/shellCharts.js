/** @import { Shell, Shells } from "../api/results.js" */
/** @import { Layering } from "../api/types.js" */
/** @import { Axis } from "./axes.js" */
/** @import { Group } from "./barChart.js" */
import { shellNoun } from "../ui/format.js";
import { extent } from "./axes.js";
import { barChart } from "./barChart.js";
import { COLOR } from "./chart.js";

/** @type {Record<string, string>} */
const SHELL_LABELS = {
  onion: "Onion layer",
  "in-shell": "In-shell",
  "out-shell": "Out-shell",
  strength: "Shell by strength",
};

/**
 * @param {Layering} layering
 * @returns {Axis}
 */
export const shellAxis = (layering) => ({
  label: SHELL_LABELS[layering] ?? "Shell",
  field: "shell",
  isWhole: true,
});

/** @param {Layering} layering */
export const shellGroups = (layering) => ({
  other: { label: `Other ${shellNoun(layering)}s`, color: COLOR.blue },
  pseudoCore: { label: "Pseudo-cores", color: COLOR.pseudoCore },
  core: { label: "Core", color: COLOR.core },
});

/** @typedef {"nodes" | "density" | "leakage" | "longestJump"} ShellMeasure */

/** @type {Record<ShellMeasure, Axis>} */
export const MEASURE_AXES = {
  nodes: { label: "Nodes", field: "nodes", isWhole: true },
  density: { label: "Density", field: "density", span: [0] },
  leakage: { label: "Leakage power", field: "leakage", span: [0] },
  longestJump: { label: "Mean longest jump", field: "longestJump", span: [0] },
};

/**
 * Whether small counts would vanish beside large ones on a linear axis.
 * @param {number[]} counts
 */
export function needsLog(counts) {
  const [fewest, most] = extent(counts);
  return most > 50 * fewest;
}

/**
 * @param {Shells} result
 * @param {number[]} pseudoCores
 */
export function nodesChart(result, pseudoCores) {
  const isLog = needsLog(result.shells.map((row) => row.nodes));
  return barChart({
    title: `Nodes per ${shellNoun(result.layering)}`,
    caption: `The periphery is on the left and the core on the right.${isLog ? " Counts are on a log scale." : ""}`,
    x: shellAxis(result.layering),
    y: { ...MEASURE_AXES.nodes, isLog },
    bars: barsOf(result.shells, "nodes", groupByPlace(result, pseudoCores)),
  });
}

/**
 * @param {Shells} result
 * @param {number[]} pseudoCores
 */
export function densityChart(result, pseudoCores) {
  const noun = shellNoun(result.layering);
  return barChart({
    title: `Density per ${noun}`,
    caption: `The share of a ${noun}’s pairs of nodes that are linked.`,
    whyEmpty: `No ${noun} has two nodes, so none has a density.`,
    x: shellAxis(result.layering),
    y: MEASURE_AXES.density,
    bars: barsOf(result.shells, "density", groupByPlace(result, pseudoCores)),
  });
}

/** @param {Shells} result */
export function leakageChart({ layering, shells, leakageBy }) {
  const noun = shellNoun(layering);
  const roles = {
    teleportation: { label: "Teleportation", color: COLOR.green },
    barricade: { label: "Barricade", color: COLOR.purple },
    none: { label: "Neither", color: COLOR.grey },
  };
  const measure = leakageBy === "longest-jump" ? "longestJump" : "leakage";
  const edges = measure === "leakage" ? "upward edges, per node" : "a node’s longest upward edge, on average";
  const leaks = shells.some((row) => row.leakage > 0);
  return barChart({
    title: `Leakage per ${noun}`,
    caption: `The ${noun}s climbed by ${edges}. Teleportation ${noun}s leak most, barricades least.`,
    whyEmpty: `No edge leads from one ${noun} up to another, so nothing leaks.`,
    x: shellAxis(layering),
    y: MEASURE_AXES[measure],
    bars: leaks ? barsOf(shells, measure, (row) => roles[row.role ?? "none"]) : [],
  });
}

/**
 * @param {Shells} result
 * @param {number[]} pseudoCores
 */
function groupByPlace({ layering, core }, pseudoCores) {
  const groups = shellGroups(layering);
  const marked = new Set(pseudoCores);
  return (/** @type {Shell} */ { shell }) => {
    if (shell === core) {
      return groups.core;
    }
    return marked.has(shell) ? groups.pseudoCore : groups.other;
  };
}

/**
 * @param {Shell[]} shells
 * @param {ShellMeasure} measure
 * @param {(row: Shell) => Group} groupOf
 */
const barsOf = (shells, measure, groupOf) =>
  shells.flatMap((row) => (row[measure] == null ? [] : { x: row.shell, y: row[measure], group: groupOf(row) }));
