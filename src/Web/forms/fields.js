// Turns a request's schema into the fields of a form.

/** @import { Kind, Schema } from "../api/catalog.js" */
import { catalog } from "../api/catalog.js";
import { labelOf } from "./labels.js";

/** @typedef {"number" | "text" | "list" | "json"} TypedControl */
/** @typedef {TypedControl | "switch" | "choice" | "choices" | "graph" | "scores" | "group"} Control */

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {string} path As the server names it in errors, such as "vary.values".
 * @property {string} label
 * @property {Control} control
 * @property {string[]} [options]
 * @property {Schema} schema
 * @property {boolean} isRequired
 * @property {boolean} isFolded Whether it waits under "More options".
 * @property {{label: string, path: string, draft: string}} [swap] The edit that puts its alternative in its place.
 * @property {Field[]} children
 */

/**
 * What is typed in each field, by path.
 * @typedef {Record<string, string>} Drafts
 */

/** @type {Record<string, Control>} */
const OWN_CONTROLS = { graphId: "graph", scores: "scores" };

/** What a newcomer decides, in this order. So are the fields that a kind requires or that its example sets. */
const LEADING = [
  ...["graphId", "model", "nodes", "n", "keep", "k", "process", "probability", "recovery", "maxRounds"],
  ...["p", "relativeP", "ps", "relativePs", "edges", "layering", "direction"],
];

/** These stay in view too, after the others. */
const TRAILING = ["auto", "directed", "name", "replicates", "measures", "scores", "parameters", "vary", "cascades"];

/**
 * Every field of a schema, with none folded away.
 * @param {Schema} schema
 * @param {string} [prefix]
 * @returns {Field[]}
 */
export function fieldsOf({ properties = {}, required = [] }, prefix = "") {
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    path: prefix + name,
    label: labelOf(name),
    control: OWN_CONTROLS[name] ?? controlFor(schema),
    options: (schema.items ?? schema).enum?.filter(Boolean),
    schema,
    isRequired: required.includes(name),
    isFolded: false,
    children: fieldsOf(schema, `${prefix}${name}.`),
  }));
}

/**
 * The fields of a model or an experiment, the few that matter most first.
 * @param {Kind} kind
 * @param {unknown} modelName The model that an ensemble draws from.
 */
export function fieldsOfKind(kind, modelName) {
  /**
   * @param {Field[]} fields
   * @param {string} owner The kind whose fields these are.
   * @param {Schema["example"]} example
   * @returns {Field[]}
   */
  const arrange = (fields, owner, example = {}) =>
    fields
      .map((field) => {
        const { name, path, schema, children } = field;
        const isInExample = example[name] != null && JSON.stringify(example[name]) !== JSON.stringify(schema.default);
        const isMain = LEADING.includes(name) || TRAILING.includes(name) || path.startsWith("vary.");
        return {
          ...field,
          label: labelOf(name, owner),
          isFolded: !(field.isRequired || isInExample || isMain),
          children: arrange(children, name === "parameters" ? String(modelName) : owner, schema.example),
        };
      })
      .sort((a, b) => placeOf(a) - placeOf(b));

  return arrange(fieldsOf(withModel(kind.schema, modelName)), kind.name, kind.schema.example);
}

/**
 * A model's own p, which has a label of its own, keeps its place among the model's fields.
 * @param {Field} field
 */
function placeOf({ name, label }) {
  if (TRAILING.includes(name)) {
    return LEADING.length + 1 + TRAILING.indexOf(name);
  }
  return LEADING.includes(name) && (name !== "p" || label === labelOf("p")) ? LEADING.indexOf(name) : LEADING.length;
}

/**
 * @param {Schema} schema
 * @returns {Control}
 */
function controlFor(schema) {
  if (schema.enum) {
    return "choice";
  }
  switch (schema.type) {
    case "integer":
    case "number":
      return "number";
    case "boolean":
      return schema.default === undefined ? "choice" : "switch";
    case "object":
      return schema.properties ? "group" : "json";
    case "array":
      if (schema.items?.enum) {
        return "choices";
      }
      return schema.items?.type === "array" || schema.items?.type === "object" ? "json" : "list";
    default:
      return "text";
  }
}

/**
 * The model that a request such as an ensemble names.
 * @param {Schema} schema
 * @param {unknown} name
 */
export const namedModel = (schema, name) =>
  schema.properties?.parameters && catalog.value.models.find((model) => model.name === name);

/**
 * OpenAPI cannot say that `parameters` follows the schema of the chosen `model`, or that `vary` names one of them.
 * @param {Schema} schema
 * @param {unknown} modelName
 * @returns {Schema}
 */
function withModel(schema, modelName) {
  const model = namedModel(schema, modelName);
  if (!model) {
    return schema;
  }
  const properties = structuredClone(schema.properties ?? {});
  // These are short for the same fields under `cascades`, and a form needs them in one place.
  for (const shorthand of ["process", "probability", "recovery", "relativeP"]) {
    delete properties[shorthand];
  }
  const { seed, name, ...own } = model.schema.properties ?? {};
  properties.parameters = {
    description: properties.parameters.description,
    type: "object",
    properties: own,
    example: model.schema.example,
  };
  if (properties.vary?.properties?.parameter) {
    properties.vary.properties.parameter.enum = Object.keys(own).filter((parameter) => parameter !== "graphId");
    // Its fields are required only together: with both left empty, nothing is varied.
    properties.vary.required = [];
  }
  return { ...schema, properties };
}

/**
 * Every field that is not a group.
 * @param {Field[]} fields
 * @returns {Field[]}
 */
export const leavesOf = (fields) =>
  fields.flatMap((field) => (field.control === "group" ? leavesOf(field.children) : field));
