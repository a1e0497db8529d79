/** @import { Summary as Result } from "../api/results.js" */
import { Section, Stats } from "../ui/blocks.js";
import { count, number, percent } from "../ui/format.js";
import { html } from "../ui/html.js";

/** @param {{result: Result}} props */
export const Summary = ({ result }) => html`
  <${Section} title="How it hangs together"><${Stats} items=${connectionStats(result)} /><//>
  <${Section} title="Distances and mixing"><${Stats} items=${distanceStats(result)} /><//>
  <${Section}
    title="Epidemic threshold"
    lead="Below this infection probability cascades die out. Above it, some reach a good part of the network."
  >
    <${Stats} items=${thresholdStats(result)} />
  <//>`;

/** @param {Result} result */
function connectionStats({ nodes, edges, components, largestComponent, largestStrongComponent }) {
  /**
   * @param {string} label
   * @param {number} size
   */
  const part = (label, size) => ({
    label,
    value: count(size, "node"),
    detail: `${percent(size / nodes)} of the graph`,
  });
  return [
    { label: "Network", value: count(nodes, "node"), detail: count(edges, "edge") },
    { label: "Components", value: number(components), detail: "parts with no edge between them" },
    part("Largest component", largestComponent),
    ...(largestStrongComponent === null ? [] : [part("Largest strong component", largestStrongComponent)]),
  ];
}

/** @param {Result} result */
function distanceStats({ meanDistance, diameter, distancesExact, assortativity, reciprocity }) {
  const detail = `in the largest component${distancesExact ? "" : ", from sampled nodes"}`;
  return [
    { label: "Mean distance", value: `${distancesExact ? "" : "≈ "}${number(meanDistance)}`, detail },
    { label: "Diameter", value: `${distancesExact ? "" : "≥ "}${number(diameter)}`, detail },
    {
      label: "Degree assortativity",
      value: number(assortativity),
      detail: assortativity === null ? "not defined on this graph" : "positive if hubs tend to link to hubs",
    },
    ...(reciprocity === null
      ? []
      : [{ label: "Reciprocity", value: percent(reciprocity), detail: "of the edges have their reverse" }]),
  ];
}

/** @param {Result} result */
function thresholdStats({ threshold: { meanField, nonBacktracking } }) {
  /**
   * @param {string} label
   * @param {number | null} value
   * @param {string} detail
   */
  const stat = (label, value, detail) => ({
    label,
    value: number(value),
    detail: value === null ? "none for this graph" : detail,
  });
  return [
    stat("Mean-field", meanField, "from the degrees alone; papers give p as a multiple of it"),
    stat("Non-backtracking", nonBacktracking, "from the graph’s own wiring"),
  ];
}
