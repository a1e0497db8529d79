/** @import { Walks } from "../../api/results.js" */
/** @import { Entry } from "./entries.js" */
import { useState } from "preact/hooks";
import { Figure } from "../../charts/Figure.js";
import { arrivalsChart } from "../../charts/walkChart.js";
import { Section } from "../../ui/blocks.js";
import { Select } from "../../ui/controls.js";
import { capitalise } from "../../ui/format.js";
import { html } from "../../ui/html.js";
import { useStepSpan } from "../Walks.js";

/**
 * One strategy's walks on each network.
 * @param {{entries: Entry[]}} props
 */
export function WalkOverlay({ entries }) {
  const [chosen, setChosen] = useState("shell-degree");
  const strategies = [...new Set(entries.flatMap(({ walks }) => walks?.strategies.map((row) => row.strategy) ?? []))];
  const strategy = strategies.includes(chosen) ? chosen : strategies[0];

  /** @param {(entry: Entry) => Walks | undefined} partOf */
  const curvesOf = (partOf) =>
    entries.flatMap((entry) => {
      const walks = partOf(entry)?.strategies.find((row) => row.strategy === strategy);
      return walks && walks.walks > 0 ? { ...entry.key, walks } : [];
    });

  const direct = curvesOf((entry) => entry.walks);
  const widened = curvesOf(({ cascades, walksToPseudoCores }) =>
    cascades?.pseudoCores.length ? walksToPseudoCores : undefined,
  );
  const { span, control } = useStepSpan([...direct, ...widened].map((curve) => curve.walks));
  if (strategies.length === 0) {
    return null;
  }

  /**
   * @param {string} target
   * @param {typeof direct} curves
   */
  function figure(target, curves) {
    const caption = "Each curve is over its own starts. A result with no such walks is left out.";
    const chart = arrivalsChart({ title: `${capitalise(strategy)} walks to ${target}`, caption }, curves, span);
    return html`<${Figure} chart=${{ ...chart, legend: curves }} />`;
  }

  const isToCore = entries.every((entry) => !entry.walks || entry.walksToPseudoCores);
  const options = strategies.map((name) => [name, capitalise(name)]);
  const choices = html`
    <div class="actions">
      <${Select} label="Rule" options=${options} value=${strategy} onChange=${setChosen} />${control}
    </div>`;
  return html`
    <${Section} title="Walks from the periphery" aside=${choices}>
      ${figure(isToCore ? "the core" : "the target", direct)}
      ${widened.length > 0 && figure("the core or a pseudo-core", widened)}
    <//>`;
}
