/** @import { Degrees as Result, Fit } from "../api/results.js" */
/** @import { DegreeView } from "../charts/degreeCharts.js" */
import { useState } from "preact/hooks";
import { arrivalChart, DEGREE_VIEWS, degreeChart } from "../charts/degreeCharts.js";
import { Figure } from "../charts/Figure.js";
import { Facts, Notes, Section } from "../ui/blocks.js";
import { Segmented } from "../ui/controls.js";
import { estimate, number } from "../ui/format.js";
import { html } from "../ui/html.js";

/**
 * What a result's degrees count. Those of version 1.0.0 name no direction.
 * @param {Result} result
 */
export const countedIn = ({ direction }) =>
  direction === "in" || direction === "out" ? `arrows ${direction}` : "links";

/** @param {{view: DegreeView, onChange: (view: DegreeView) => void}} props */
export const DegreeViews = ({ view, onChange }) =>
  html`<${Segmented} label="Show the distribution" options=${DEGREE_VIEWS} value=${view} onChange=${onChange} />`;

/** @param {{result: Result, notes?: string[]}} props */
export function Degrees({ result, notes }) {
  const [view, setView] = useState(/** @type {DegreeView} */ ("raw"));
  const controls = html`<${DegreeViews} view=${view} onChange=${setView} />`;
  const facts = {
    direction: result.direction === "all" ? null : result.direction,
    meanDegree: number(result.meanDegree),
    largestDegree: number(result.maxDegree),
    ...factsOf(result.fit),
  };
  const lead = `How the links are shared out. A node’s degree is its number of ${countedIn(result)}.`;
  return html`
    <${Section} title="Hubs and the rest" lead=${lead}>
      <div class="with-aside">
        <${Figure} chart=${degreeChart(result, view)} controls=${controls} />
        <div class="card fit">
          <h3>Power-law fit</h3>
          <p>${result.fit?.verdict ?? "There is too little tail to fit a power law to."}</p>
          <${Facts} fields=${facts} />
        </div>
      </div>
      <${Notes} notes=${notes} />
      ${result.byArrival && html`<${Figure} chart=${arrivalChart(result.byArrival)} />`}
    <//>`;
}

/** @param {Fit | null} fit */
function factsOf(fit) {
  if (!fit) {
    return {};
  }
  const contests = fit.comparisons.map(({ alternative, favours, pValue }) => {
    const outcome = favours === alternative ? "worse" : "better";
    return [
      `Against ${alternative}`,
      `${favours === null ? "undecided" : outcome}, p ${pValue < 0.001 ? "< 0.001" : `= ${number(pValue)}`}`,
    ];
  });
  return {
    "Exponent ± standard error": estimate(fit.exponent, fit.stdError),
    "Tail from degree": number(fit.xmin),
    "Nodes in the tail": number(fit.tailSize),
    "Bootstrap p-value": fit.pValue === null ? null : number(fit.pValue),
    ...Object.fromEntries(contests),
  };
}
