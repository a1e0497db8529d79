/** @import { ShellPower, Shells as Result } from "../api/results.js" */
import { Figure } from "../charts/Figure.js";
import { densityChart, leakageChart, nodesChart } from "../charts/shellCharts.js";
import { Section } from "../ui/blocks.js";
import { capitalise, estimate, number, shellNoun } from "../ui/format.js";
import { html } from "../ui/html.js";
import { table } from "../ui/Table.js";

const LEADS = {
  shell:
    "Peeling away the least linked nodes, again and again, sorts a network into shells. The last one left is the core.",
  onion: "Each round of peeling away the least linked nodes is one onion layer. The last one left is the core.",
};

/**
 * In a study, each shell's power goes beside its structure.
 * @param {{result: Result, powers?: ShellPower[]}} props
 */
export function Shells({ result, powers }) {
  const noun = shellNoun(result.layering);
  const pseudoCores = powers?.filter((row) => row.pseudoCore).map((row) => row.shell) ?? [];
  const rows = result.shells.map((row, rank) => ({ ...row, cascade: powers?.[rank] })).reverse();

  /** @param {(typeof rows)[0]} row */
  const roles = (row) =>
    [row.shell === result.core && "core", row.cascade?.pseudoCore && "pseudo-core", row.role]
      .filter(Boolean)
      .join(", ");

  /** @param {(typeof rows)[0]} row */
  const power = ({ cascade }) => cascade && estimate(cascade.power, cascade.stdError);

  return html`
    <${Section} title="${capitalise(noun)} by ${noun}" lead=${LEADS[result.layering]}>
      <${Figure} chart=${nodesChart(result, pseudoCores)} />
      <div class="pair">
        <${Figure} chart=${densityChart(result, pseudoCores)} />
        <${Figure} chart=${leakageChart(result)} />
      </div>
      <details class="fold" open=${!powers}>
        <summary>Every ${noun} in a table, from the core outward</summary>
        ${table(`${capitalise(noun)}s`, rows, [
          { title: capitalise(noun), cell: (row) => row.shell },
          { title: "Nodes", cell: (row) => number(row.nodes) },
          { title: "Edges inside", cell: (row) => number(row.edges) },
          { title: "Density", cell: (row) => number(row.density) },
          { title: "Diameter", cell: (row) => `${row.diameterExact ? "" : "≥ "}${number(row.diameter)}` },
          { title: "Leakage", cell: (row) => number(row.leakage) },
          ...(powers ? [{ title: "Cascading power", cell: power }] : []),
          { title: "Role", cell: roles, isText: true },
        ])}
      </details>
    <//>`;
}
