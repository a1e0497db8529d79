/** @import { Job } from "../api/types.js" */
import { kindOf } from "../api/catalog.js";
import { plain } from "../ui/format.js";

export { subjectOf } from "../results/describe.js";

/**
 * A job's graph is named in its heading, and an ensemble has it among its model's parameters.
 * @param {Job["parameters"]} parameters
 * @returns {Record<string, unknown>}
 */
export const withoutGraphIds = (parameters) =>
  JSON.parse(JSON.stringify(parameters ?? {}), (name, value) => (name === "graphId" ? undefined : value));

/**
 * The few parameters that set a job apart: those not at their default.
 * @param {Job} job
 */
export function settingsOf({ kind, parameters }) {
  const properties = kindOf(kind)?.schema.properties ?? {};
  const isTelling = (/** @type {[string, unknown]} */ [name, value]) =>
    value != null &&
    !["seed", "name", "fileName", "model"].includes(name) &&
    JSON.stringify(value) !== JSON.stringify(properties[name]?.default);
  return Object.entries(withoutGraphIds(parameters))
    .filter(isTelling)
    .map(([name, value]) => `${name} = ${plain(value, String)}`)
    .join(" · ");
}
