/** @import { Spread as Result } from "../api/results.js" */
import { useState } from "preact/hooks";
import { Figure } from "../charts/Figure.js";
import { roundsChart, sizesChart } from "../charts/spreadCharts.js";
import { Section, Stats } from "../ui/blocks.js";
import { Segmented } from "../ui/controls.js";
import { count, estimate, percent } from "../ui/format.js";
import { html } from "../ui/html.js";
import { spreadingStat } from "./describe.js";

const CURVES = [
  [true, "Everyone"],
  [false, "The outbreak alone"],
];

/** @param {{result: Result}} props */
export function Spread({ result }) {
  const { mean, stdError, nodes, sizes, rounds, process, rareOutbreaks } = result;
  const lastRound = rounds[rounds.length - 1];
  const [showsSusceptible, setShowsSusceptible] = useState(lastRound.infected >= 0.05 * nodes);
  const isEndless = process === "sis";
  const trust = rareOutbreaks ? ". It rests on rare outbreaks, so the error may be far larger" : "";
  const stats = [
    spreadingStat(result),
    {
      label: `${isEndless ? "Infectious at the end" : "Mean size"} ± standard error`,
      value: estimate(mean, stdError),
      detail: `${percent(mean / nodes)} of the graph${trust}`,
    },
    {
      label: isEndless ? "Most at the end" : "Largest outbreak",
      value: count(sizes[sizes.length - 1].size, "node"),
      detail: `in ${count(result.trials, "trial")}`,
    },
    { label: isEndless ? "Played for" : "Longest outbreak", value: count(lastRound.round, "round") },
  ];
  const controls =
    lastRound.susceptible !== undefined &&
    html`<${Segmented} label="Show" options=${CURVES} value=${showsSusceptible} onChange=${setShowsSusceptible} />`;
  return html`
    <${Stats} items=${stats} />
    <${Section} title="All the outbreaks">
      <div class="pair">
        <${Figure} chart=${roundsChart(result, showsSusceptible)} controls=${controls} />
        <${Figure} chart=${sizesChart(result)} />
      </div>
    <//>`;
}
