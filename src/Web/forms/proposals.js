// What a form fills in for the user, and goes on adjusting until the user types something else.

/** @import { Drafts, Field } from "./fields.js" */
import { pToTransmit } from "../api/results.js";
import { multiple, number } from "../ui/format.js";

/** @typedef {{epidemicThreshold: number | null}} Threshold */

const MULTIPLE = 1.5;

// For a graph so sparse that the usual multiple of its threshold is no probability.
const HIGH_CHANCE = 0.9;
const SWEPT_MULTIPLES = [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6];
const RANKED_MULTIPLES = [0.5, 1, 1.5];

// At 1, the server's default, SIR would be the cascade again.
const RECOVERY = "0.5";

/** The fields that get a proposal wherever there is a `process` beside them. */
export const PROPOSED = ["p", "ps", "relativeP", "relativePs", "recovery"];

/** @param {number} value */
const twoFigures = (value) => Number(value.toPrecision(2));

/**
 * The p that a study whose cascades die out would propose.
 * @param {number} threshold
 * @param {number} recovery
 */
const pFor = (threshold, recovery) =>
  twoFigures(pToTransmit(MULTIPLE * threshold <= 1 ? MULTIPLE * threshold : HIGH_CHANCE, recovery));

/**
 * The recovery that p is set against the threshold with. As on the server, only that of SIR counts.
 * @param {Drafts} drafts
 * @param {string} prefix
 */
function recoveryIn(drafts, prefix) {
  const recovers = drafts[`${prefix}process`] === "sir";
  const recovery = Number(drafts[`${prefix}recovery`] ?? RECOVERY);
  return recovers && recovery > 0 && recovery < 1 ? recovery : 1;
}

/**
 * @param {Field[]} fields
 * @param {Drafts} typed
 * @param {Threshold} [threshold]
 * @returns {Drafts}
 */
export function proposalsFor(fields, typed, threshold) {
  const inGroups = fields.map((field) => proposalsFor(field.children, typed, threshold));
  const process = fields.find((field) => field.name === "process");
  if (!process) {
    return Object.assign({}, ...inGroups);
  }

  const prefix = process.path.slice(0, -process.name.length);
  const recovery = recoveryIn(typed, prefix);
  const hasThreshold = typed[`${prefix}probability`] !== "contacts";
  const epidemicThreshold = hasThreshold ? (threshold?.epidemicThreshold ?? null) : null;
  const isRanking = fields.some((field) => field.name === "measures");
  const multiples = (isRanking ? RANKED_MULTIPLES : SWEPT_MULTIPLES).filter(
    (multiple) => multiple * (epidemicThreshold ?? 0) <= 1,
  );
  const pAt = (/** @type {number} */ multiple) =>
    twoFigures(pToTransmit(multiple * Number(epidemicThreshold), recovery));
  const scales = epidemicThreshold !== null && multiples.length > 0;

  /** @type {Record<string, unknown>} */
  const values = {
    recovery: RECOVERY,
    p: epidemicThreshold === null ? null : pFor(epidemicThreshold, recovery),
    ps: scales ? [...new Set(multiples.map(pAt))] : null,
    relativeP: MULTIPLE,
    relativePs: multiples,
  };
  const proposed = fields
    .filter((field) => PROPOSED.includes(field.name))
    .map(({ name, path, schema }) => [path, [values[name] ?? schema.default ?? 0.05].flat().join(", ")]);
  return Object.fromEntries(proposed);
}

/**
 * Where the form's p stands against the graph's threshold.
 * @param {Field} field
 * @param {Drafts} drafts
 * @param {Threshold} threshold
 */
export function describeThreshold({ name, path }, drafts, { epidemicThreshold }) {
  const prefix = path.slice(0, -name.length);
  if (drafts[`${prefix}probability`] === "contacts") {
    return "The epidemic threshold holds only where every edge has the same chance.";
  }
  if (epidemicThreshold === null || epidemicThreshold > 1) {
    return "This graph has no epidemic threshold below 1.";
  }

  const recovery = recoveryIn(drafts, prefix);
  const typed = Number(drafts[path] || Number.NaN);
  const threshold = `This graph’s epidemic threshold is ${number(epidemicThreshold)}.`;
  if (name === "p" && typed >= 0 && typed <= 1) {
    const passedOn = typed / (typed + recovery - typed * recovery);
    const subject = recovery < 1 ? "Over all of a node’s tries, this p gives" : "This p is";
    return `${threshold} ${subject} ${multiple(passedOn / epidemicThreshold)} times that.`;
  }
  if (name === "relativeP" && typed >= 0 && typed * epidemicThreshold <= 1) {
    return `${threshold} This makes p = ${number(pToTransmit(typed * epidemicThreshold, recovery))}.`;
  }
  return threshold;
}
