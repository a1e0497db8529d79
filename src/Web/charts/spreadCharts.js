/** @import { BestSeeds, Spread } from "../api/results.js" */
/** @import { Key } from "./chart.js" */
import { count, number, words } from "../ui/format.js";
import { barChart } from "./barChart.js";
import { COLOR } from "./chart.js";
import { rowBarChart } from "./rowChart.js";
import { seriesChart } from "./seriesChart.js";

const MOST_BINS = 50;

/** @param {Spread} spread */
export function sizesChart({ sizes, trials, process }) {
  const smallest = sizes[0].size;
  const step = Math.ceil((sizes[sizes.length - 1].size - smallest + 1) / MOST_BINS);
  /** @type {Map<number, number>} */
  const bins = new Map();
  for (const { size, count } of sizes) {
    const from = size - ((size - smallest) % step);
    bins.set(from, (bins.get(from) ?? 0) + count);
  }

  const group = { label: "Outbreaks", color: COLOR.blue };
  return barChart({
    title: "Cascade sizes",
    caption: `Where ${count(trials, "outbreak")} ended${step > 1 ? `, in bins of ${number(step)} sizes` : ""}.`,
    x: { label: process === "sis" ? "Nodes infectious at the end" : "Nodes infected", field: "size", isWhole: true },
    y: { label: "Outbreaks", field: "count", isWhole: true },
    step,
    bars: [...bins].map(([from, y]) => ({
      x: from + (step - 1) / 2,
      y,
      group,
      name: step > 1 ? `${number(from)}–${number(from + step - 1)}` : undefined,
    })),
  });
}

/** @type {(Key & {field: Exclude<keyof Spread["rounds"][0], "round">})[]} */
const ROUND_CURVES = [
  { field: "susceptible", label: "Susceptible", color: COLOR.blue, shape: "circle" },
  { field: "infectious", label: "Infectious", color: COLOR.core, shape: "square" },
  { field: "recovered", label: "Recovered", color: COLOR.green, shape: "triangle" },
  { field: "infected", label: "Infected so far", color: COLOR.ink, shape: "dashed" },
  { field: "newlyInfected", label: "Newly infected", color: COLOR.purple, shape: "diamond2" },
];

/**
 * @param {Spread} spread
 * @param {boolean} showsSusceptible Beside the susceptible, a small outbreak lies flat on the axis.
 */
export function roundsChart({ rounds, process }, showsSusceptible) {
  const isShown = {
    susceptible: showsSusceptible,
    infectious: true,
    recovered: process !== "sis",
    infected: true,
    // Results of version 1.0.0 have only this curve and the one before.
    newlyInfected: rounds[0].infectious === undefined,
  };
  return seriesChart({
    title: "Round by round",
    caption: "The mean over all outbreaks, those that have ended too.",
    x: { label: "Round", field: "round", isWhole: true },
    y: { label: "Nodes", field: "nodes", span: [0] },
    series: ROUND_CURVES.filter(({ field }) => isShown[field]).map(({ field, ...key }) => ({
      ...key,
      isJoined: true,
      radius: rounds.length > 40 ? 1.5 : 3,
      points: rounds.map((row) => ({ x: row.round, y: row[field] ?? null })),
    })),
  });
}

/** @type {Record<string, string>} */
const SEED_RULES = { greedy: "Best seeds", degree: "Top degree", "pseudo-cores": "Pseudo-cores" };

/** @param {BestSeeds} result */
export const seedRulesChart = ({ comparison }) =>
  rowBarChart({
    title: "Best seeds against simple rules",
    caption: "Measured on fresh samples. Whiskers span one standard error either side.",
    x: { label: "Mean cascade size", field: "spread" },
    nameField: "strategy",
    bars: comparison.flatMap(({ strategy, spread, stdError }) => {
      const color = strategy === "greedy" ? COLOR.core : COLOR.sky;
      return spread == null ? [] : { name: SEED_RULES[strategy] ?? words(strategy), value: spread, stdError, color };
    }),
  });

/** @param {BestSeeds} result */
export function gainsChart({ seeds }) {
  let total = 0;
  const points = seeds.map((seed, i) => {
    total += seed.gain;
    return { x: i + 1, y: total, detail: `Node ${seed.node} adds ${number(seed.gain)}` };
  });
  return seriesChart({
    title: "Reach as seeds are added",
    caption: "On the samples that the seeds were chosen from. No seed adds more than the one before it.",
    x: { label: "Seeds", field: "seeds", isWhole: true },
    y: { label: "Mean cascade size", field: "spread", span: [0] },
    series: [{ label: "Best seeds", color: COLOR.core, shape: "circle", isJoined: true, points }],
  });
}
