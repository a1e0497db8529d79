/** @import { Powers, Cascades as Result, ShellPower, Verdict } from "../api/results.js" */
/** @import { Layering } from "../api/types.js" */
import { hasVerdict } from "../api/results.js";
import { Figure } from "../charts/Figure.js";
import { powerChart } from "../charts/powerChart.js";
import { Section, Stats } from "../ui/blocks.js";
import { capitalise, count, estimate, number, percent, ranges, shellNoun } from "../ui/format.js";
import { html } from "../ui/html.js";
import { table } from "../ui/Table.js";
import { spreadingStat } from "./describe.js";

const REGIMES = {
  dying: "Outbreaks die out",
  discriminating: "Starts differ",
  saturated: "Nearly any start does as well",
};

/** @param {Verdict} result */
export function describeRegime({ regime }) {
  if (regime === undefined) {
    return "Not checked";
  }
  return regime === null ? "Nothing to compare" : REGIMES[regime];
}

/**
 * "Shell 8" or "Shells 3, 7–12": never a bare number, which could be taken for a count.
 * @param {Powers} result
 * @param {Layering} layering
 */
export function namePseudoCores(result, layering) {
  const { pseudoCores, shells } = result;
  if (pseudoCores.length === 0) {
    return hasVerdict(result) ? "None" : "No verdict";
  }
  const all = shells.map((row) => row.shell);
  return `${capitalise(shellNoun(layering))}${pseudoCores.length > 1 ? "s" : ""} ${ranges(pseudoCores, all)}`;
}

/** @param {Result} result */
export function cascadeStats(result) {
  const { layering, core, corePower, nodes, shells } = result;
  const noun = shellNoun(layering);
  const coreNodes = number(shells[shells.length - 1].nodes);
  return [
    spreadingStat(result),
    { label: "Core", value: `${capitalise(noun)} ${core}`, detail: `${coreNodes} of ${count(nodes, "node")}` },
    {
      label: "Its cascades reach",
      value: count(corePower, "node"),
      detail: `${percent(corePower / nodes)} of the graph`,
    },
    pseudoCoreStat(result),
  ];
}

/** @param {Result} result */
function pseudoCoreStat(result) {
  const { layering, shells, pseudoCores, regime } = result;
  const label = "Pseudo-cores";
  const names = namePseudoCores(result, layering);
  if (pseudoCores.length === 0) {
    return { label, value: names, detail: hasVerdict(result) ? undefined : describeRegime(result) };
  }
  const nodes = shells.reduce((sum, row) => sum + (row.pseudoCore ? row.nodes : 0), 0);
  const share = `${number(pseudoCores.length)} of ${count(shells.length, shellNoun(layering))}`;
  const detail = `with ${count(nodes, "node")}${regime === "saturated" ? "; nearly any start does as well" : ""}`;
  return { label, value: names.length > 20 ? share : names, detail };
}

/** @param {ShellPower} row */
export const describePower = (row) => `${row.rareOutbreaks ? "† " : ""}${estimate(row.power, row.stdError)}`;

/**
 * What the signs in a column of powers mean.
 * @param {{shells: ShellPower[]}} props
 */
export const PowerSigns = ({ shells }) => html`
  <p class="hint">
    ± is one standard error.
    ${
      shells.some((row) => row.rareOutbreaks) &&
      " † marks a mean that rests on rare outbreaks: its error may be far larger than shown, so run more trials."
    }
  </p>`;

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
  const lead = `Pseudo-cores: ${namePseudoCores(result, result.layering).toLowerCase()}.`;
  return html`
    <${Stats} items=${cascadeStats(result)} />
    <${Power} result=${result} />
    <${Section} title="${noun}s" lead=${lead}>
      ${table(`${noun}s`, result.shells.toReversed(), [
        { title: noun, cell: (row) => row.shell },
        { title: "Nodes", cell: (row) => number(row.nodes) },
        { title: "Cascading power", cell: describePower },
        { title: "Of the core’s", cell: (row) => percent(row.power / result.corePower) },
        {
          title: "Role",
          cell: (row) => (row.shell === result.core ? "core" : row.pseudoCore && "pseudo-core"),
          isText: true,
        },
      ])}
      <${PowerSigns} shells=${result.shells} />
    <//>`;
}
