/** @import { ShellPower, Shells as Result } from "../api/results.js" */
/** @import { Column } from "../ui/Table.js" */
import { useContext } from "preact/hooks";
import { Figure } from "../charts/Figure.js";
import { densityChart, leakageChart, nodesChart } from "../charts/shellCharts.js";
import { Section } from "../ui/blocks.js";
import { capitalise, number, shellNoun } from "../ui/format.js";
import { html } from "../ui/html.js";
import { IsPrinted } from "../ui/printed.js";
import { table } from "../ui/Table.js";
import { describePower, PowerSigns } from "./Cascades.js";

/** @param {string} which */
const peeling = (which) =>
  `Peeling away the nodes ${which}, again and again, sorts a network into shells. The last one left is the core.`;

/** @type {Record<string, string>} */
const LEADS = {
  shell: peeling("with the fewest links"),
  onion: "Each round of peeling away the least linked nodes is one onion layer. The last one left is the core.",
  "in-shell": peeling("with the fewest arrows in"),
  "out-shell": peeling("with the fewest arrows out"),
  strength: peeling("whose edges weigh least"),
};

/**
 * In a study, each shell's power goes beside its structure.
 * @param {{result: Result, powers?: ShellPower[]}} props
 */
export function Shells({ result, powers }) {
  const noun = shellNoun(result.layering);
  const isPrinted = useContext(IsPrinted);
  const pseudoCores = powers?.filter((row) => row.pseudoCore).map((row) => row.shell) ?? [];
  const rows = result.shells.map((row, rank) => ({ ...row, cascade: powers?.[rank] })).reverse();

  /** @param {(typeof rows)[0]} row */
  const roles = (row) =>
    [row.shell === result.core && "core", row.cascade?.pseudoCore && "pseudo-core", row.role]
      .filter(Boolean)
      .join(", ");

  /** @type {Column<(typeof rows)[0]>[]} */
  const columns = [
    { title: capitalise(noun), cell: (row) => row.shell },
    { title: "Strength", cell: (row) => row.strength != null && number(row.strength) },
    { title: "Nodes", cell: (row) => number(row.nodes) },
    { title: "Edges inside", cell: (row) => number(row.edges) },
    { title: "Density", cell: (row) => number(row.density) },
    { title: "Diameter", cell: (row) => `${row.diameterExact ? "" : "≥ "}${number(row.diameter)}` },
    { title: "Leakage", cell: (row) => number(row.leakage) },
    { title: "Longest jump", cell: (row) => row.longestJump !== undefined && number(row.longestJump) },
    { title: "Cascading power", cell: ({ cascade }) => cascade !== undefined && describePower(cascade) },
    { title: "Role", cell: roles, isText: true },
  ];
  const filled = columns.filter((column) => column.cell(rows[0]) !== false);

  return html`
    <${Section} title="${capitalise(noun)} by ${noun}" lead=${LEADS[result.layering]}>
      <${Figure} chart=${nodesChart(result, pseudoCores)} />
      <div class="pair">
        <${Figure} chart=${densityChart(result, pseudoCores)} />
        <${Figure} chart=${leakageChart(result)} />
      </div>
      <details class="fold" open=${!powers || isPrinted}>
        <summary>Every ${noun} in a table, from the core outward</summary>
        ${table(`${capitalise(noun)}s`, rows, filled)}
        ${powers && html`<${PowerSigns} shells=${powers} />`}
      </details>
    <//>`;
}
