/** @import { RankingPoint } from "../../api/results.js" */
/** @import { Entry } from "./entries.js" */
import { useState } from "preact/hooks";
import { ChartSource, Figure } from "../../charts/Figure.js";
import { TAU_AXES } from "../../charts/rankingCharts.js";
import { rowDotChart } from "../../charts/rowChart.js";
import { Notes, Section } from "../../ui/blocks.js";
import { Select } from "../../ui/controls.js";
import { html } from "../../ui/html.js";
import { describeP, describeProcess } from "../describe.js";

const SCORES = /** @type {const} */ ([
  { ...TAU_AXES.tauB, field: "tauB", title: "Agreement with power", sign: -1 },
  { label: "Imprecision", field: "imprecision", title: "Imprecision", sign: 1 },
]);

/**
 * Networks are set side by side at the same multiple of their own thresholds, where they have one.
 * @param {RankingPoint} point
 */
const settingOf = ({ p, relativeP }) => describeP(relativeP === null ? { p } : { relativeP });

/** @param {{entries: Entry[]}} props */
export function RankingOverlay({ entries }) {
  const [chosen, setChosen] = useState("");
  const results = entries.flatMap(({ key, rankings }) => (rankings ? { key, rankings } : []));
  if (results.length === 0) {
    return null;
  }

  const settings = [...new Set(results.flatMap(({ rankings }) => rankings.points.map(settingOf)))].filter(Boolean);
  const isShared = (/** @type {string} */ setting) =>
    results.every(({ rankings }) => rankings.points.some((point) => settingOf(point) === setting));
  const setting = settings.includes(chosen) ? chosen : (settings.findLast(isShared) ?? settings.at(-1));

  // A process with no p has one point, which stands at every setting.
  const shown = results.map((result) => ({
    ...result,
    point: result.rankings.points.find((point) => point.p === null || settingOf(point) === setting),
  }));
  const drawn = shown.flatMap(({ point, ...result }) => (point ? { ...result, point } : []));
  const absent = shown
    .filter(({ point }) => !point)
    .map(({ key }) => `p differs: ${key.label} was not run at ${setting}, and is left out.`);
  const source = drawn.map(({ key, rankings, point }) =>
    [key.label, describeProcess(rankings), describeP(point)].filter(Boolean).join(" · "),
  );

  /** @param {(typeof SCORES)[number]} score */
  function figure({ title, sign, ...x }) {
    const series = drawn.map(({ key, point }) => ({
      ...key,
      values: new Map(point.measures.map((row) => [row.measure, row[x.field]])),
    }));
    const mean = (/** @type {string} */ name) => {
      const values = series.flatMap((one) => one.values.get(name) ?? []);
      return values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);
    };
    const names = [...new Set(series.flatMap((one) => [...one.values.keys()]))].sort(
      (a, b) => sign * (mean(a) - mean(b)),
    );
    const caption = "The measure that does best on average is at the top.";
    return html`<${Figure} chart=${rowDotChart({ title, caption, x, nameField: "measure", names, series })} />`;
  }

  const options = settings.map((each) => [each, each]);
  const choice = html`<${Select} label="At" options=${options} value=${setting} onChange=${setChosen} />`;
  return html`
    <${Section} title="Which measure finds the best spreaders" aside=${settings.length > 0 && choice}>
      <${Notes} notes=${absent} />
      <${ChartSource.Provider} value=${source.join("\n")}>${SCORES.map(figure)}<//>
    <//>`;
}
