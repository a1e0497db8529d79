/** @import { BestSeeds, Spread } from "../api/results.js" */
/** @import { Chart } from "./chart.js" */
import { axisX, axisY, barX, gridX, pointerY, ruleY, text } from "@observablehq/plot";
import { count, estimate, number, words } from "../ui/format.js";
import { axisStyle, tooltip } from "./axes.js";
import { barChart } from "./barChart.js";
import { COLOR } from "./chart.js";
import { ERROR_WIDTH, seriesChart } from "./seriesChart.js";

const MOST_BINS = 50;

/** @param {Spread} spread */
export function sizesChart({ sizes, trials }) {
  const smallest = sizes[0].size;
  const step = Math.ceil((sizes[sizes.length - 1].size - smallest + 1) / MOST_BINS);
  /** @type {Map<number, number>} */
  const bins = new Map();
  for (const { size, count } of sizes) {
    const from = size - ((size - smallest) % step);
    bins.set(from, (bins.get(from) ?? 0) + count);
  }

  const group = { label: "Cascades", color: COLOR.blue };
  return barChart({
    title: "Cascade sizes",
    caption: `Where ${count(trials, "cascade")} ended${step > 1 ? `, in bins of ${number(step)} sizes` : ""}.`,
    x: { label: "Nodes infected", field: "size", isWhole: true },
    y: { label: "Cascades", field: "count", isWhole: true },
    step,
    bars: [...bins].map(([from, y]) => ({
      x: from + (step - 1) / 2,
      y,
      group,
      name: step > 1 ? `${number(from)}–${number(from + step - 1)}` : undefined,
    })),
  });
}

/** @param {Spread} spread */
export const roundsChart = ({ rounds }) =>
  seriesChart({
    title: "Round by round",
    caption: "The mean over all cascades, those that have ended too.",
    x: { label: "Round", field: "round", isWhole: true },
    y: { label: "Nodes", field: "nodes", span: [0] },
    series: [
      {
        label: "Infected so far",
        color: COLOR.blue,
        shape: "circle",
        isJoined: true,
        points: rounds.map((row) => ({ x: row.round, y: row.infected })),
      },
      {
        label: "Newly infected",
        color: COLOR.core,
        shape: "square",
        isJoined: true,
        points: rounds.map((row) => ({ x: row.round, y: row.newlyInfected })),
      },
    ],
  });

/** @type {Record<string, string>} */
const SEED_RULES = { greedy: "Best seeds", degree: "Top degree", "pseudo-cores": "Pseudo-cores" };

/** @param {string} strategy */
export const seedRuleName = (strategy) => SEED_RULES[strategy] ?? words(strategy);

/**
 * @param {BestSeeds} result
 * @returns {Chart}
 */
export function seedRulesChart({ comparison }) {
  const bars = comparison.flatMap(({ strategy, spread, stdError }) => {
    const error = ERROR_WIDTH * (stdError ?? 0);
    const color = strategy === "greedy" ? COLOR.core : COLOR.sky;
    return spread == null
      ? []
      : {
          name: seedRuleName(strategy),
          spread,
          stdError,
          color,
          low: Math.max(0, spread - error),
          high: spread + error,
        };
  });
  const title = (/** @type {(typeof bars)[0]} */ bar) => `${bar.name}: ${estimate(bar.spread, bar.stdError)} nodes`;

  return {
    title: "Best seeds against simple rules",
    caption: `Measured on fresh samples. Whiskers span ${ERROR_WIDTH} standard errors either side.`,
    legend: [],
    rows: comparison,
    options: (width) => ({
      marginLeft: 88,
      marginRight: 56,
      y: { domain: bars.map((bar) => bar.name), padding: 0.35 },
      color: { type: "identity" },
      marks: [
        gridX({ ticks: width / 120, stroke: "var(--grid)", strokeOpacity: 1 }),
        axisX({ ...axisStyle("Mean cascade size"), ticks: width / 120, tickSize: 0 }),
        axisY({ ...axisStyle(null), tickSize: 0 }),
        barX(bars, { x: "spread", y: "name", fill: "color" }),
        ruleY(bars, { x1: "low", x2: "high", y: "name", marker: "tick" }),
        text(bars, { x: "high", y: "name", text: (bar) => number(bar.spread), textAnchor: "start", dx: 7 }),
        tooltip(bars, { x: "spread", y: "name", title }, pointerY),
      ],
    }),
  };
}

/** @param {BestSeeds} result */
export function gainsChart({ seeds }) {
  let total = 0;
  const points = seeds.map((seed, i) => {
    total += seed.gain;
    return { x: i + 1, y: total, detail: `Node ${seed.node} adds ${number(seed.gain)}` };
  });
  return seriesChart({
    title: "What each seed adds",
    caption: "On the samples that the seeds were chosen from. No seed adds more than the one before it.",
    x: { label: "Seeds", field: "seeds", isWhole: true },
    y: { label: "Mean cascade size", field: "spread", span: [0] },
    series: [{ label: "Best seeds", color: COLOR.core, shape: "circle", isJoined: true, points }],
  });
}
