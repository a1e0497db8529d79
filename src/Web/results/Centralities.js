/** @import { Centrality, Centralities as Result } from "../api/results.js" */
import { useState } from "preact/hooks";
import { COLOR } from "../charts/chart.js";
import { Figure } from "../charts/Figure.js";
import { rowBarChart } from "../charts/rowChart.js";
import { Section } from "../ui/blocks.js";
import { Select } from "../ui/controls.js";
import { number } from "../ui/format.js";
import { html } from "../ui/html.js";
import { table } from "../ui/Table.js";
import { nameOfMeasure } from "./describe.js";

const LISTED_NODES = 3;

/** @param {Centrality} row */
const leadersOf = ({ top }) => top.slice(0, LISTED_NODES).map(({ node }) => node);

/** @param {{result: Result}} props */
export function Centralities({ result: { measures } }) {
  const [chosen, setChosen] = useState(measures[0]);
  const options = measures.map((row) => [row, nameOfMeasure(row)]);
  const chart = rowBarChart({
    title: `Top nodes by ${nameOfMeasure(chosen)}`,
    caption: "Other nodes may tie with the last of these.",
    x: { label: chosen.measure, field: "value" },
    nameField: "node",
    bars: chosen.top.map(({ node, value }) => ({ name: node, value, color: COLOR.sky })),
  });
  const controls = html`<${Select} label="Measure" options=${options} value=${chosen} onChange=${setChosen} />`;
  return html`
    <${Section} title="The most central nodes" lead="Each measure has its own idea of what makes a node central.">
      <${Figure} chart=${chart} controls=${controls} />
      ${table("Measures", measures, [
        { title: "Measure", cell: nameOfMeasure, isText: true },
        { title: "Top nodes", cell: (row) => leadersOf(row).join(" · "), isText: true },
        { title: "Highest", cell: (row) => number(row.max) },
        { title: "Sum", cell: (row) => number(row.sum) },
      ])}
    <//>`;
}
