// How a form opens.

/** @import { Fields } from "../api/types.js" */
/** @import { Drafts, Field } from "./fields.js" */
import { draftsOf } from "./drafts.js";
import { PROPOSED } from "./proposals.js";
import { alternativesIn, choiceOf } from "./relevance.js";

/**
 * A job's parameters spell out the defaults that follow from other fields. Left in a form they would stop following,
 * as m0 would when m is changed.
 * @type {Record<string, (values: any) => unknown>}
 */
const DERIVED = {
  m0: ({ m }) => m + 1,
  mMin: ({ m }) => m,
  initial: () => "complete",
  sampler: () => "fast",
  maxDegree: ({ n }) => Math.floor(Math.sqrt(n)),
};

/**
 * @param {Field[]} fields
 * @param {any} values
 * @returns {Drafts} Without the fields that `values` leaves to a proposal.
 */
export function openingDrafts(fields, values) {
  const own = fields.filter((field) => field.control !== "group");
  const groups = fields.filter((field) => field.control === "group");
  const given = Object.fromEntries(
    Object.entries(values ?? {}).filter(([name, value]) => value !== null && value !== DERIVED[name]?.(values)),
  );
  const spreads = own.some((field) => field.name === "process");
  const isLeftOpen = (/** @type {Field} */ { name }) => spreads && PROPOSED.includes(name) && !(name in given);
  return Object.assign(
    draftsOf(
      own.filter((field) => !isLeftOpen(field)),
      given,
    ),
    ...groups.map((group) => openingDrafts(group.children, given[group.name])),
    ...alternativesIn(own).map((pair) => openingChoice(own, pair, given)),
  );
}

/**
 * Of two alternatives, the one that is given. With neither, it is the multiple of the threshold where that is the
 * kind's default, or where there is no one graph to propose a p for.
 * @param {Field[]} fields
 * @param {string[]} pair
 * @param {Fields} given
 */
function openingChoice(fields, [first, second], given) {
  const { path, schema } = /** @type {Field} */ (fields.find((field) => field.name === second));
  const isUsual =
    schema.default !== undefined || path.startsWith("cascades.") || fields.some(({ name }) => name === "measures");
  return { [choiceOf(path)]: String(!(first in given) && (second in given || isUsual)) };
}

/**
 * A kind's example, without the p that suits only the example's graph.
 * @param {import("../api/catalog.js").Schema} schema
 * @returns {Fields}
 */
export function exampleOf({ example = {}, properties = {} }) {
  const isProposed = (/** @type {string} */ name) => "process" in properties && PROPOSED.includes(name);
  return Object.fromEntries(Object.entries(example).filter(([name]) => !isProposed(name)));
}
