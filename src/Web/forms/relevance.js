// Which fields and options have a meaning, given the graph and the other fields. The server refuses a parameter that
// it would ignore, so such a field is neither shown nor sent. The rules go by name, and so hold in every kind.

/** @import { Graph } from "../api/types.js" */
/** @import { Drafts, Field } from "./fields.js" */
import { splitList } from "./drafts.js";

/**
 * What a rule may look at.
 * @typedef {object} Scope
 * @property {(name: string) => string} value What is typed in a field beside this one.
 * @property {(name: string) => boolean} has Whether there is such a field.
 * @property {boolean} isDirected True too while the graph is not known.
 * @property {boolean} isWeighted Likewise.
 */

/** @typedef {(scope: Scope) => boolean} Rule */

/** Pairs of fields that say one thing in two ways, with the words that lead to each. One of the two is shown. */
const ALTERNATIVES = [
  { p: "Give p itself", relativeP: "Give a multiple of the threshold" },
  { ps: "Give the ps themselves", relativePs: "Give multiples of the threshold" },
  { p: "Give a probability", edges: "Give the number of edges" },
];

/** @type {Rule} */
const isThreshold = ({ value }) => value("process") === "linear-threshold";

/** @type {Rule} */
const hasP = (scope) => !isThreshold(scope) && ["", "uniform", "contacts"].includes(scope.value("probability"));

/** @type {Rule} */
const hasEpidemicThreshold = (scope) => hasP(scope) && scope.value("probability") !== "contacts";

/** @type {Rule} */
const isSweep = ({ has }) => has("ps") && !has("measures");

/** @type {Rule} */
const isByHand = ({ value }) => value("auto") !== "true";

/** @type {Rule} */
const hasMadeStart = (scope) => isByHand(scope) && !scope.value("initialEdges");

/** @type {Rule} */
const isDrawnFromLaw = ({ value }) => !value("weights") && !value("degrees");

/** @type {Rule} */
function searchesInReverse({ value, isDirected }) {
  const isPlainCascade = !isDirected && value("process") === "cascade" && value("probability") === "uniform";
  return value("search") ? value("search") === "reverse-reachable" : !isPlainCascade;
}

/** @type {Record<string, Rule>} */
const FIELD_RULES = {
  p: hasP,
  ps: hasP,
  relativeP: hasEpidemicThreshold,
  relativePs: hasEpidemicThreshold,
  recovery: ({ value }) => ["sir", "sis"].includes(value("process")),
  maxRounds: ({ value }) => value("process") === "sis",
  epsilon: searchesInReverse,
  direction: ({ isDirected }) => isDirected,
  cascades: ({ value }) => splitList(value("measures")).some((name) => ["pseudoCores", "corePower"].includes(name)),
  m: isByHand,
  mMin: isByHand,
  initialEdges: isByHand,
  m0: hasMadeStart,
  initial: hasMadeStart,
  draws: ({ value }) => value("sampler") !== "fast",
  n: isDrawnFromLaw,
  alpha: isDrawnFromLaw,
  b: isDrawnFromLaw,
  exponent: isDrawnFromLaw,
  minDegree: isDrawnFromLaw,
  maxDegree: isDrawnFromLaw,
  k: ({ has, value }) => !has("keep") || value("keep") === "core",
};

/** @type {Record<string, Rule>} */
const OPTION_RULES = {
  sis: ({ has }) => has("maxRounds"),
  "linear-threshold": (scope) => !isSweep(scope),
  "weighted-cascade": (scope) => !isSweep(scope) && !isThreshold(scope),
  weights: (scope) => scope.isWeighted && !isSweep(scope),
  contacts: (scope) => scope.isWeighted && !isThreshold(scope),
  strength: ({ isWeighted }) => isWeighted,
  "in-shell": ({ isDirected }) => isDirected,
  "out-shell": ({ isDirected }) => isDirected,
  "in-degree": ({ isDirected }) => isDirected,
  "out-degree": ({ isDirected }) => isDirected,
  "largest-strong-component": ({ isDirected }) => isDirected,
};

/**
 * The draft that is "true" when a field is chosen over its alternative.
 * @param {string} path
 */
export const choiceOf = (path) => `${path}:chosen`;

/**
 * The names of each pair of alternatives among these fields.
 * @param {Field[]} fields
 */
export const alternativesIn = (fields) =>
  ALTERNATIVES.map((pair) => Object.keys(pair)).filter((pair) =>
    pair.every((name) => fields.some((field) => field.name === name)),
  );

/**
 * The fields that apply, each with the options that do. A choice that is not among them goes back to its default.
 * @param {Field[]} fields
 * @param {Drafts} typed
 * @param {Graph} [graph]
 * @returns {{fields: Field[], drafts: Drafts}}
 */
export function relevant(fields, typed, graph) {
  const drafts = { ...typed };

  /**
   * @param {Field[]} siblings
   * @returns {Field[]}
   */
  function narrow(siblings) {
    const named = (/** @type {string} */ name) => siblings.find((field) => field.name === name);
    /** @type {Scope} */
    const scope = {
      value: (name) => drafts[named(name)?.path ?? ""]?.trim() ?? "",
      has: (name) => named(name) !== undefined,
      isDirected: graph?.directed ?? true,
      isWeighted: graph?.weighted ?? true,
    };
    const offered = siblings.map((field) => withOptions(field, scope, graph));
    for (const field of offered) {
      settle(field, drafts);
    }
    const applying = offered
      .filter((field) => (FIELD_RULES[field.name]?.(scope) ?? true) && hasChoice(field))
      .map((field) => ({ ...field, children: narrow(field.children) }));
    return withOneAlternative(applying, drafts);
  }

  return { fields: narrow(fields), drafts };
}

/**
 * @param {Field} field
 * @param {Scope} scope
 * @param {Graph} [graph]
 * @returns {Field}
 */
function withOptions(field, scope, graph) {
  if (field.name === "columns") {
    const numeric = graph?.nodeColumns.filter((column) => column.type === "number") ?? [];
    return { ...field, control: "choices", options: numeric.map((column) => column.name) };
  }
  // What an ensemble varies is named by fields, and a field may share its name with an option.
  const isOffered = (/** @type {string} */ option) =>
    field.name === "parameter" || (OPTION_RULES[option]?.(scope) ?? true);
  return { ...field, options: field.options?.filter(isOffered) };
}

/** @param {Field} field */
const hasChoice = ({ options, control }) => !options || options.length > (control === "choices" ? 0 : 1);

/**
 * @param {Field} field
 * @param {Drafts} drafts
 */
function settle({ path, control, options, schema }, drafts) {
  const draft = drafts[path];
  if (options && draft && control === "choices") {
    drafts[path] = JSON.stringify(splitList(draft).filter((option) => options.includes(option)));
  } else if (options && draft && !options.includes(draft)) {
    drafts[path] = String(schema.default ?? "");
  }
}

/**
 * @param {Field[]} fields
 * @param {Drafts} drafts
 */
function withOneAlternative(fields, drafts) {
  const pair = ALTERNATIVES.find((names) =>
    Object.keys(names).every((name) => fields.some((one) => one.name === name)),
  );
  const [first, second] = Object.entries(pair ?? {}).map(([name, invitation]) => ({
    field: /** @type {Field} */ (fields.find((field) => field.name === name)),
    invitation,
  }));
  if (!pair) {
    return fields;
  }

  const isVaried = (/** @type {Field} */ { path }) => path === `parameters.${drafts["vary.parameter"]}`;
  const choice = choiceOf(second.field.path);
  const takesSecond = isVaried(second.field) || (!isVaried(first.field) && drafts[choice] === "true");
  const [shown, other] = takesSecond ? [second, first] : [first, second];
  const swap = isVaried(shown.field) ? undefined : { label: other.invitation, path: choice, draft: `${!takesSecond}` };
  return fields
    .filter((field) => field !== second.field)
    .map((field) => (field === first.field ? { ...shown.field, swap } : field));
}
