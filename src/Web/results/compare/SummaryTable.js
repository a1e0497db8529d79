/** @import { Walks } from "../../api/results.js" */
/** @import { Entry } from "./entries.js" */
import { saveCsv } from "../../charts/downloads.js";
import { byTau } from "../../charts/rankingCharts.js";
import { Swatch } from "../../charts/Swatch.js";
import { Section } from "../../ui/blocks.js";
import { DownloadButton } from "../../ui/controls.js";
import { capitalise, number, shellNoun } from "../../ui/format.js";
import { html } from "../../ui/html.js";
import { table } from "../../ui/Table.js";
import { describeRegime, namePseudoCores } from "../Cascades.js";
import { describeProcess } from "../describe.js";

/** @typedef {string | number | null | undefined} Cell */

const STRATEGY = "shell-degree";

/** @param {Entry} entry */
const layersOf = ({ shells, cascades }) => shells ?? cascades;

/** @param {Walks} [walks] */
const featured = (walks) => walks?.strategies.find((row) => row.strategy === STRATEGY && row.walks > 0);

/**
 * @param {number | null} median
 * @param {Walks | undefined} walks
 */
const steps = (median, walks) => median ?? `> ${number(walks?.maxSteps)}`;

/** @type {Record<string, (entry: Entry) => Cell>} */
const FACTS = {
  Nodes: ({ shells, cascades, sweep, rankings, degrees }) =>
    (cascades ?? sweep ?? rankings)?.nodes ??
    shells?.shells.reduce((sum, row) => sum + row.nodes, 0) ??
    degrees?.histogram.reduce((sum, row) => sum + row.count, 0),
  "Mean degree": ({ degrees }) => degrees?.meanDegree,
  Core: (entry) => {
    const layers = layersOf(entry) ?? entry.sweep;
    return layers && `${capitalise(shellNoun(layers.layering))} ${layers.core}`;
  },
  "Nodes in the core": (entry) => layersOf(entry)?.shells.at(-1)?.nodes,
  Process: ({ spreading }) => spreading && capitalise(describeProcess(spreading)),
  "Epidemic threshold": ({ spreading }) => spreading?.epidemicThreshold,
  p: ({ spreading }) => spreading?.p,
  "Multiple of the threshold": ({ spreading }) => spreading?.relativeP,
  Regime: ({ cascades }) => cascades && describeRegime(cascades),
  "Core’s power, in nodes": ({ cascades }) => cascades?.corePower,
  "Pseudo-cores": ({ cascades }) => cascades && namePseudoCores(cascades, cascades.layering),
  "Walk starts": ({ walks }) => walks?.starts,
  [`Median ${STRATEGY} walk, in steps`]: ({ walks }) => {
    const row = featured(walks);
    return row && steps(row.medianSteps, walks);
  },
  "On shared starts: to the core → with pseudo-cores": ({ paired, walks }) =>
    paired?.starts ? `${steps(paired.medianToCore, walks)} → ${steps(paired.medianToPseudoCores, walks)}` : null,
  "Highest tau-b, at the last p": ({ rankings }) => {
    const best = rankings && byTau(rankings.points[rankings.points.length - 1], "tauB")[0];
    return best?.tauB == null ? null : `${best.measure} (${number(best.tauB)})`;
  },
};

/**
 * A column for each result, and a row for each fact that some result has.
 * @param {{entries: Entry[]}} props
 */
export function SummaryTable({ entries }) {
  const facts = Object.entries(FACTS).filter(([, factOf]) => entries.some((entry) => factOf(entry) != null));
  const rows = entries.map((entry) => ({
    Result: entry.key.label,
    ...Object.fromEntries(facts.map(([name, factOf]) => [name, factOf(entry)])),
  }));
  const save = () => saveCsv({ title: "Comparison", rows }, "");
  const show = (/** @type {Cell} */ cell) => (typeof cell === "string" ? cell : number(cell));
  return html`
    <${Section} title="Summary" aside=${html`<${DownloadButton} what="the summary" format="CSV" onClick=${save} />`}>
      ${table("Summary", facts, [
        { title: "Result", cell: ([name]) => name, isText: true },
        ...entries.map((entry) => ({
          title: html`<${Swatch} color=${entry.key.color} shape=${entry.key.shape} /> ${entry.key.label}`,
          cell: (/** @type {(typeof facts)[0]} */ [, factOf]) => show(factOf(entry)),
          isText: true,
        })),
      ])}
    <//>`;
}
