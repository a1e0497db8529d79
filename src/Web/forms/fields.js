// Turns a request's schema into the fields of a form.

/** @import { Schema } from "../api/catalog.js" */
import { catalog } from "../api/catalog.js";

/** @typedef {"number" | "text" | "switch" | "choice" | "choices" | "list" | "json" | "graph" | "group"} Control */

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {string} path As the server names it in errors, such as "vary.values".
 * @property {Control} control
 * @property {Schema} schema
 * @property {boolean} isRequired
 * @property {Field[]} children
 */

/**
 * What is typed in each field, by path.
 * @typedef {Record<string, string>} Drafts
 */

/**
 * @param {Schema} schema
 * @param {string} [prefix]
 * @returns {Field[]}
 */
export function fieldsOf({ properties = {}, required = [] }, prefix = "") {
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    path: prefix + name,
    control: name === "graphId" ? "graph" : controlFor(schema),
    schema,
    isRequired: required.includes(name),
    children: fieldsOf(schema, `${prefix}${name}.`),
  }));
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
export function withModel(schema, modelName) {
  const model = namedModel(schema, modelName);
  if (!model) {
    return schema;
  }
  const properties = structuredClone(schema.properties ?? {});
  const { seed, name, ...own } = model.schema.properties ?? {};
  properties.parameters = { description: properties.parameters.description, type: "object", properties: own };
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
