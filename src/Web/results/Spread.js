/** @import { Spread as Result } from "../api/results.js" */
/** @import { Job } from "../api/types.js" */
/** @import { Story } from "../pictures/Rings.js" */
import { Figure } from "../charts/Figure.js";
import { roundsChart, sizesChart } from "../charts/spreadCharts.js";
import { GraphRings } from "../pictures/GraphRings.js";
import { Section, Stats } from "../ui/blocks.js";
import { count, estimate, number, percent } from "../ui/format.js";
import { html } from "../ui/html.js";

/** @param {{result: Result, job: Job}} props */
export function Spread({ result, job }) {
  const { mean, stdError, nodes, sizes, rounds, example, exampleSize } = result;
  const stats = [
    { label: "Mean cascade size", value: estimate(mean, stdError), detail: `${percent(mean / nodes)} of the graph` },
    {
      label: "Largest cascade",
      value: count(sizes[sizes.length - 1].size, "node"),
      detail: `of ${count(result.trials, "trial")}`,
    },
    { label: "Longest cascade", value: count(rounds[rounds.length - 1].round, "round") },
  ];
  const cut = example.length < exampleSize ? ` Its first ${number(example.length)} infections are played.` : "";
  return html`
    <${Stats} items=${stats} />
    <${Section} title="All the cascades">
      <div class="pair">
        <${Figure} chart=${sizesChart(result)} />
        <${Figure} chart=${roundsChart(result)} />
      </div>
    <//>
    <${Section}
      title="One cascade, round by round"
      lead="A real cascade of typical size, ${count(exampleSize, "node")}.${cut}"
    >
      <${GraphRings} graphId=${job.graphId} story=${storyOf(example)} />
    <//>`;
}

/**
 * @param {Result["example"]} infections
 * @returns {Story}
 */
function storyOf(infections) {
  const upTo = (/** @type {number} */ round) => infections.findLastIndex((infection) => infection.round <= round) + 1;
  return {
    id: "cascade",
    kind: "cascade",
    moves: infections.map(({ node, from, round }) => ({ node, from, step: round })),
    describe: (round) =>
      `Round ${round}: ${number(upTo(round) - upTo(round - 1))} newly infected, ${number(upTo(round))} in all`,
  };
}
