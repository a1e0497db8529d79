/** @import { BestSeeds as Result } from "../api/results.js" */
import { Figure } from "../charts/Figure.js";
import { gainsChart, seedRulesChart } from "../charts/spreadCharts.js";
import { Section } from "../ui/blocks.js";
import { capitalise, number, shellNoun } from "../ui/format.js";
import { html } from "../ui/html.js";
import { table } from "../ui/Table.js";

/** @param {{result: Result}} props */
export function BestSeeds({ result }) {
  const ranked = result.seeds.map((seed, i) => ({ ...seed, rank: i + 1 }));
  return html`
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
