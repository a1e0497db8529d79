/** @import { StrategyWalks, Walks as Result } from "../api/results.js" */
/** @import { Children } from "../ui/html.js" */
import { useState } from "preact/hooks";
import { Figure } from "../charts/Figure.js";
import { stepSpans, walkChart } from "../charts/walkChart.js";
import { Section, Stats } from "../ui/blocks.js";
import { Select } from "../ui/controls.js";
import { capitalise, count, number, percent, shellNoun } from "../ui/format.js";
import { html } from "../ui/html.js";
import { table } from "../ui/Table.js";

/** @typedef {{name: string, walks: Result}} Target Its name follows "to". */

const QUICK_STEPS = 15;
const RULES =
  "Random goes to any neighbour, and Degree to the best linked one not yet visited. Shell climbs to the highest " +
  "shell it can, or else moves at random; Shell-degree falls back on degree instead. Local is Shell-degree with " +
  "shells guessed from nearby nodes. Shortest knows the way, so no rule can beat it.";

/**
 * How many steps an axis shows, and the control that changes it.
 * @param {StrategyWalks[]} all
 */
export function useStepSpan(all) {
  const [chosen, setChosen] = useState(0);
  const { spans, fitting } = stepSpans(all);
  const span = spans.includes(chosen) ? chosen : fitting;
  const options = spans.map((steps) => [steps, count(steps, "step")]);
  const control = html`<${Select} label="Show the first" options=${options} value=${span} onChange=${setChosen} />`;
  return { span, control };
}

/**
 * Step curves to each target, side by side on the same axes. The children go above them.
 * @param {{targets: Target[], children?: Children}} props
 */
export function StepCurves({ targets, children }) {
  const { span, control } = useStepSpan(targets.flatMap(({ walks }) => walks.strategies));
  const hasWalks = targets.some(({ walks }) => walks.starts > 0);
  return html`
    <${Section}
      title="Walks from the periphery"
      lead="A meme is handed on to one neighbour at a time. Each curve is a rule for choosing whom."
      aside=${hasWalks && control}
    >
      ${children}
      <div class="pair">
        ${targets.map(
          ({ name, walks }) => html`
            <${Figure} chart=${walkChart(`Steps to ${name}`, walks, span)}>
              ${walks.starts > 0 && strategyTable(name, walks)}
            <//>`,
        )}
      </div>
      ${hasWalks && html`<p class="hint">${RULES}</p>`}
    <//>`;
}

/**
 * @param {string} name
 * @param {Result} walks
 */
function strategyTable(name, { strategies, maxSteps }) {
  const quick = Math.min(QUICK_STEPS, maxSteps);
  return table(`Walks to ${name}`, strategies, [
    { title: "Rule", cell: (row) => capitalise(row.strategy), isText: true },
    {
      title: "Median steps",
      cell: (row) => (row.medianSteps === null ? `> ${number(maxSteps)}` : number(row.medianSteps)),
    },
    { title: `Within ${quick}`, cell: (row) => percent(row.cdf[quick]) },
    { title: "Arrived", cell: (row) => percent(row.reached / row.walks) },
  ]);
}

/** @param {{result: Result}} props */
export function Walks({ result }) {
  const targets = [{ name: "the target", walks: result }];
  const noun = shellNoun(result.layering);
  const stats = [
    {
      label: "Target",
      value: count(result.targetNodes, "node"),
      detail: `in ${count(result.targetShells.length, noun)}`,
    },
    { label: "Starts", value: number(result.starts), detail: "in the periphery" },
    { label: "Unreachable", value: number(result.unreachable), detail: "with no path to the target" },
  ];
  return html`
    <${Stats} items=${stats} />
    <${StepCurves} targets=${targets} />`;
}
