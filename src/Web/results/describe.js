// What a result is about and how it was spread, in words.

/** @import { Spreading } from "../api/results.js" */
/** @import { Job } from "../api/types.js" */
import { kindOf } from "../api/catalog.js";
import { capitalise, multiple, number } from "../ui/format.js";

const PROCESSES = { cascade: "independent cascade", sir: "SIR", "linear-threshold": "linear threshold", sis: "SIS" };
const CHANCES = {
  uniform: "",
  "weighted-cascade": "chance 1/in-degree",
  weights: "by edge weights",
  contacts: "weights as contacts",
};

/**
 * Null for a job in which nothing spreads.
 * @param {Job} job
 * @returns {Spreading | null}
 */
export function spreadingOf({ kind, result, parameters }) {
  if (kind === "ensemble") {
    return /** @type {Spreading | null} */ (parameters?.cascades ?? null);
  }
  const part = result.cascades ?? result;
  return "trials" in part ? part : null;
}

/**
 * "SIR, recovery 0.5". Results of version 1.0.0 name no process, and are cascades.
 * @param {Spreading} spreading
 */
export const describeProcess = ({ process = "cascade", probability, recovery }) =>
  [PROCESSES[process], CHANCES[probability ?? "uniform"], recovery != null && `recovery ${number(recovery)}`]
    .filter(Boolean)
    .join(", ");

/**
 * "p = 0.22 (1.5 × threshold)", or nothing where the process has no single p.
 * @param {Spreading} spreading
 */
export function describeP({ p, relativeP }) {
  const times = relativeP == null ? "" : `${multiple(relativeP)} × threshold`;
  if (p == null) {
    return times && `p = ${times}`;
  }
  return times ? `p = ${number(p)} (${times})` : `p = ${number(p)}`;
}

/**
 * The headline figure that says how something was spread.
 * @param {Spreading} spreading
 */
export function spreadingStat(spreading) {
  const { process, p, relativeP, epidemicThreshold } = spreading;
  const label = capitalise(describeProcess(spreading));
  if (p == null) {
    const [name, ...details] = label.split(", ");
    return { label: "Process", value: name, detail: details.join(", ") };
  }
  const times = `${multiple(relativeP)} × the epidemic threshold of ${number(epidemicThreshold)}`;
  const detail = process === "sir" ? `over all of a node’s tries, ${times}` : times;
  return { label, value: `p = ${number(p)}`, detail: relativeP == null ? undefined : detail };
}

/**
 * The graph or model that a job is about. A null model's graphs are not the network that they were made from.
 * @param {Job} job
 */
export function subjectOf({ graphName, parameters }) {
  if (parameters?.model === "rewired" && graphName) {
    return `Null model of ${graphName}`;
  }
  const model = kindOf(parameters?.model)?.title;
  const name = model && graphName ? `${model} of ${graphName}` : (graphName ?? model);
  return name ?? /** @type {string | null} */ (parameters?.name ?? parameters?.fileName ?? null);
}

/**
 * A result's network, process and p in one line.
 * @param {Job} job
 */
export function sourceOf(job) {
  const spreading = spreadingOf(job);
  return [subjectOf(job), spreading && describeProcess(spreading), spreading && describeP(spreading)]
    .filter(Boolean)
    .join(" · ");
}

/** @param {{measure: string, exact: boolean}} row */
export const nameOfMeasure = ({ measure, exact }) => (exact ? measure : `${measure} (estimate)`);
