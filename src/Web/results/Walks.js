/** @import { Walks as Result } from "../api/results.js" */
/** @import { Job } from "../api/types.js" */
import { useState } from "preact/hooks";
import { Figure } from "../charts/Figure.js";
import { walkChart } from "../charts/walkChart.js";
import { Notes, Section, Stats } from "../ui/blocks.js";
import { Segmented } from "../ui/controls.js";
import { capitalise, count, number, percent, shellNoun } from "../ui/format.js";
import { html } from "../ui/html.js";
import { table } from "../ui/Table.js";
import { ExampleWalks } from "./ExampleWalks.js";

/** @typedef {{name: string, walks: Result}} Target Its name follows "to". */

const SPANS = [10, 30, 100];
const QUICK_STEPS = 15;
const RULES =
  "Random goes to any neighbour, and Degree to the best linked one not yet visited. Shell climbs to the highest " +
  "shell it can, or else moves at random; Shell-degree falls back on degree instead. Local is Shell-degree with " +
  "shells guessed from nearby nodes. Shortest knows the way, so no rule can beat it.";

/**
 * The shortest axis on which the steered walks have all but finished.
 * @param {Target[]} targets
 */
function fittingSpan(targets) {
  const steered = targets.flatMap(({ walks }) => walks.strategies).filter((row) => row.strategy !== "random");
  const isDone = (/** @type {number} */ span) => steered.every(({ cdf }) => span >= cdf.length || cdf[span] > 0.95);
  return SPANS.find(isDone) ?? SPANS[SPANS.length - 1];
}

/**
 * Step curves to each target, side by side on the same axes.
 * @param {{targets: Target[], notes?: string[]}} props
 */
export function StepCurves({ targets, notes }) {
  const [span, setSpan] = useState(() => fittingSpan(targets));
  const options = SPANS.map((steps) => [steps, `${steps} steps`]);
  const spans = html`<${Segmented} label="Show the first" options=${options} value=${span} onChange=${setSpan} />`;
  const hasWalks = targets.some(({ walks }) => walks.starts > 0);
  return html`
    <${Section}
      title="Walks from the periphery"
      lead="A meme is handed on to one neighbour at a time. Each curve is a rule for choosing whom."
      aside=${hasWalks && spans}
    >
      <div class="pair">
        ${targets.map(
          ({ name, walks }) => html`
            <${Figure} chart=${walkChart(`Steps to ${name}`, walks, span)}>
              ${walks.starts > 0 && strategyTable(name, walks)}
            <//>`,
        )}
      </div>
      ${hasWalks && html`<p class="hint">${RULES}</p>`}
      <${Notes} notes=${notes} />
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

/** @param {{result: Result, job: Job}} props */
export function Walks({ result, job }) {
  const targets = [{ name: "the target", walks: result }];
  const marked = { label: "Target", shells: result.targetShells };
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
    <${StepCurves} targets=${targets} />
    <${ExampleWalks} graphId=${job.graphId} targets=${targets} marked=${marked} />`;
}
