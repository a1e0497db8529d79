/** @import { Cascades as Result } from "../api/results.js" */
import { Figure } from "../charts/Figure.js";
import { powerChart } from "../charts/powerChart.js";
import { Section, Stats } from "../ui/blocks.js";
import { capitalise, count, estimate, number, percent, ranges, shellNoun } from "../ui/format.js";
import { html } from "../ui/html.js";
import { table } from "../ui/Table.js";

/** @param {Result} result */
export function cascadeStats({ layering, core, corePower, nodes, shells, pseudoCores }) {
  const noun = shellNoun(layering);
  const inPseudoCores = shells.reduce((sum, row) => sum + (row.pseudoCore ? row.nodes : 0), 0);
  return [
    { label: "Core", value: `${capitalise(noun)} ${core}`, detail: count(shells[shells.length - 1].nodes, "node") },
    {
      label: "Its cascades reach",
      value: count(corePower, "node"),
      detail: `${percent(corePower / nodes)} of the graph`,
    },
    {
      label: "Pseudo-cores",
      value: pseudoCores.length > 0 ? count(pseudoCores.length, noun) : "None",
      detail: pseudoCores.length > 0 ? count(inPseudoCores, "node") : undefined,
    },
  ];
}

/** @param {{result: Result}} props */
export function Power({ result }) {
  const noun = shellNoun(result.layering);
  const lead = `How far a meme gets from each ${noun}. A pseudo-core spreads it about as well as the core does.`;
  return html`
    <${Section} title="Cascading power" lead=${lead}>
      <${Figure} chart=${powerChart(result)} />
    <//>`;
}

/** @param {{result: Result}} props */
export function Cascades({ result }) {
  const noun = capitalise(shellNoun(result.layering));
  const lead =
    result.pseudoCores.length > 0 ? `Pseudo-cores: ${ranges(result.pseudoCores)}.` : "There are no pseudo-cores.";
  return html`
    <${Stats} items=${cascadeStats(result)} />
    <${Power} result=${result} />
    <${Section} title="${noun}s" lead=${lead}>
      ${table(`${noun}s`, result.shells.toReversed(), [
        { title: noun, cell: (row) => row.shell },
        { title: "Nodes", cell: (row) => number(row.nodes) },
        { title: "Cascading power", cell: (row) => estimate(row.power, row.stdError) },
        { title: "Of the core’s", cell: (row) => percent(row.power / result.corePower) },
        {
          title: "Role",
          cell: (row) => (row.shell === result.core ? "core" : row.pseudoCore && "pseudo-core"),
          isText: true,
        },
      ])}
    <//>`;
}
