/** @import { BestSeeds as Result } from "../api/results.js" */
import { Figure } from "../charts/Figure.js";
import { gainsChart, seedRulesChart } from "../charts/spreadCharts.js";
import { Section, Stats } from "../ui/blocks.js";
import { capitalise, count, estimate, number, percent, shellNoun } from "../ui/format.js";
import { html } from "../ui/html.js";
import { table } from "../ui/Table.js";
import { spreadingStat } from "./describe.js";

/** @param {{result: Result}} props */
export function BestSeeds({ result }) {
  const ranked = result.seeds.map((seed, i) => ({ ...seed, rank: i + 1 }));
  return html`
    <${Stats} items=${statsOf(result)} />
    <${Section}
      title="Where to start"
      lead="Each seed is the node that adds most to those before it. Simple rules pick as many."
    >
      <div class="pair">
        <${Figure} chart=${seedRulesChart(result)} />
        <${Figure} chart=${gainsChart(result)} />
      </div>
      ${table("Seeds", ranked, [
        { title: "Pick", cell: (seed) => seed.rank },
        { title: "Node", cell: (seed) => seed.node, isText: true },
        { title: capitalise(shellNoun(result.layering)), cell: (seed) => seed.shell },
        { title: "Degree", cell: (seed) => number(seed.degree) },
        { title: "Nodes added", cell: (seed) => number(seed.gain) },
      ])}
    <//>`;
}

/** @param {Result} result */
function statsOf(result) {
  const { seeds, comparison, nodes, guarantee } = result;
  const { spread = null, stdError = null } = comparison.find((row) => row.strategy === "greedy") ?? {};
  const stats = [
    spreadingStat(result),
    {
      label: `Mean cascade size from ${count(seeds.length, "seed")}`,
      value: estimate(spread, stdError),
      detail: `${percent(Number(spread) / nodes)} of the graph. ± is one standard error`,
    },
  ];
  if (guarantee == null) {
    return stats;
  }
  // A guarantee is a lower bound, so it is rounded down.
  const value = `At least ${percent(Math.floor(1000 * guarantee) / 1000)}`;
  const detail = `of the best possible spread, with probability 1 − 1/${number(nodes)}`;
  return [...stats, { label: "Guarantee", value, detail }];
}
