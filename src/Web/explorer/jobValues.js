// What a finished job has to show on a drawing of its graph.

/** @import { Job, Layering } from "../api/types.js" */

/**
 * The job's id, if it has a value for each node.
 * @param {Job} [job]
 */
export const nodeValuesOf = (job) => (job?.tables.includes("nodes") ? job.id : undefined);

/** @param {Job} [job] */
export const layeringOf = (job) => /** @type {Layering | undefined} */ (job?.parameters?.layering ?? undefined);

/**
 * @param {Job} [job]
 * @returns {number[]}
 */
export const pseudoCoresOf = (job) => (job?.result.cascades ?? job?.result)?.pseudoCores ?? [];

/**
 * @param {Job} [job]
 * @returns {string[]}
 */
export const bestSeedsOf = (job) =>
  job?.kind === "best-seeds" ? job.result.seeds.map((/** @type {{node: string}} */ seed) => seed.node) : [];

/**
 * How things spread in the job. Its p is null if the process has none, and undefined if the job settles none.
 * @param {Job} [job]
 * @returns {{process?: unknown, probability?: unknown, recovery?: unknown, maxRounds?: unknown, p?: number | null}}
 */
export function spreadingOf(job) {
  const { process, probability, recovery, maxRounds } = job?.parameters ?? {};
  const outcome = job?.result.cascades ?? job?.result.points?.at(-1) ?? job?.result;
  return { process, probability, recovery, maxRounds, p: outcome?.p };
}
