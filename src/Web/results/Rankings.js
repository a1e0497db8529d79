/** @import { RankingPoint, Rankings as Result } from "../api/results.js" */
/** @import { Tau } from "../charts/rankingCharts.js" */
import { useContext, useState } from "preact/hooks";
import { saveCsv } from "../charts/downloads.js";
import { ChartSource, Figure } from "../charts/Figure.js";
import { byTau, imprecisionChart, measureAgainstPowerChart, tauChart, tauOverPChart } from "../charts/rankingCharts.js";
import { Section } from "../ui/blocks.js";
import { DownloadButton, Segmented, Select } from "../ui/controls.js";
import { count, percent, threeDecimals } from "../ui/format.js";
import { html } from "../ui/html.js";
import { IsPrinted } from "../ui/printed.js";
import { saveFile } from "../ui/save.js";
import { table } from "../ui/Table.js";
import { describeP, describeProcess, nameOfMeasure } from "./describe.js";
import { latexTable } from "./latex.js";

const TAUS = [
  ["tauB", "Tau-b"],
  ["tauA", "Tau-a"],
];

const SCORES = /** @type {const} */ ([
  { field: "tauB", title: "Tau-b", latex: "$\\tau_b$" },
  { field: "tauA", title: "Tau-a", latex: "$\\tau_a$" },
  { field: "monotonicity", title: "Monotonicity", latex: "Monotonicity" },
  { field: "imprecision", title: "Imprecision", latex: "Imprecision" },
  { field: "overlap", title: "Overlap", latex: "Overlap" },
]);

/** @param {{result: Result}} props */
export function Rankings({ result }) {
  const { points, topShare } = result;
  const source = useContext(ChartSource);
  const [point, setPoint] = useState(points[points.length - 1]);
  const [tau, setTau] = useState(/** @type {Tau} */ ("tauB"));
  const [measure, setMeasure] = useState(byTau(point, tau)[0].measure);
  const measures = points[0].measures.map((row) => [row.measure, row.measure]);
  const ps = points.map((each) => [each, describeP(each)]);
  const taus = html`<${Segmented} label="Kendall’s tau" options=${TAUS} value=${tau} onChange=${setTau} />`;
  const choices = html`
    <div class="actions">
      ${points.length > 1 && html`<${Select} label="At" options=${ps} value=${point} onChange=${setPoint} />`}
      <${Select} label="Measure" options=${measures} value=${measure} onChange=${setMeasure} />
    </div>`;
  const emphasis = html`
    <div class="actions">
      <${Select} label="In bold" options=${measures} value=${measure} onChange=${setMeasure} />${taus}
    </div>`;
  const lead =
    `Each measure’s order of the nodes is set against their power: the mean outbreak that each starts over ` +
    `${count(result.trials, "trial")} (${describeProcess(result)}).`;

  return html`
    ${
      points.length > 1 &&
      html`
        <${Section} title="Which measure finds the best spreaders" lead=${lead}>
          <${Figure} chart=${tauOverPChart(result, tau, measure)} controls=${emphasis} />
        <//>`
    }
    <${Section}
      title=${point.p === null ? "The measures side by side" : `At ${describeP(point)}`}
      lead=${points.length === 1 && lead}
      aside=${choices}
    >
      <${ChartSource.Provider} value=${[source, describeP(point)].filter(Boolean).join(" · ")}>
        <div class="pair">
          <${Figure} chart=${tauChart(point, tau, measure)} controls=${taus} />
          <${Figure} chart=${imprecisionChart(point, topShare, measure)} />
        </div>
        <${Figure} chart=${measureAgainstPowerChart(result, points.indexOf(point), measure)} />
      <//>
    <//>
    <${Scores} result=${result} point=${point} />`;
}

/**
 * The page has the table of the chosen p. Paper and the downloads have those of all.
 * @param {{result: Result, point: RankingPoint}} props
 */
function Scores({ result: { points, topShare }, point }) {
  const source = useContext(ChartSource);
  const shown = useContext(IsPrinted) ? points : [point];
  const rows = points.flatMap(({ p, relativeP, measures }) => measures.map((row) => ({ p, relativeP, ...row })));
  const downloads = html`
    <div class="downloads">
      <${DownloadButton} what="the scores" format="CSV" onClick=${() => saveCsv({ title: "Scores", rows }, source)} />
      <${DownloadButton} what="the scores" format="LaTeX" onClick=${() => saveLatex(points, source)} />
    </div>`;
  const lead =
    "Tau-b corrects for ties and tau-a does not. Monotonicity is 1 when a measure ties no nodes. Overlap is the " +
    `share of the true top ${percent(topShare)} that it finds.`;
  return html`<${Section} title="Scores" lead=${lead} aside=${downloads}>${shown.map(scoreTable)}<//>`;
}

/** @param {RankingPoint} point */
function scoreTable(point) {
  const where = point.p === null ? "The" : `At ${describeP(point)}, the`;
  const agreement =
    point.splitHalf === null
      ? "powers give no order that the even and the odd trials could agree on"
      : `powers from the even and the odd trials agree with a tau-b of ${threeDecimals(point.splitHalf)}`;
  return html`
    ${table(`Scores ${describeP(point)}`.trim(), byTau(point, "tauB"), [
      { title: "Measure", cell: nameOfMeasure, isText: true },
      ...SCORES.map(({ field, title }) => ({
        title,
        cell: (/** @type {RankingPoint["measures"][0]} */ row) => threeDecimals(row[field]),
      })),
    ])}
    <p class="hint">${where} ${agreement}.</p>`;
}

/**
 * @param {RankingPoint[]} points
 * @param {string} source
 */
function saveLatex(points, source) {
  const text = latexTable({
    caption: `Agreement of each measure with spreading power: ${source}.`,
    heads: ["Measure", ...SCORES.map((score) => score.latex)],
    groups: points.map((point) => ({
      title: describeP(point),
      rows: byTau(point, "tauB").map((row) => ({
        name: nameOfMeasure(row),
        values: SCORES.map(({ field }) => row[field]),
      })),
    })),
  });
  saveFile(new Blob([text], { type: "application/x-tex" }), `Scores ${source}`, "tex");
}
