// Between what is typed and what is sent. Nothing is checked here: text that makes no sense is sent as it is, so that
// the server's own message can say what would be right.

/** @import { Fields } from "../api/types.js" */
/** @import { Drafts, Field } from "./fields.js" */

/**
 * @param {Field[]} fields
 * @param {any} values Whatever these leave out gets its default.
 * @returns {Drafts}
 */
export function draftsOf(fields, values) {
  const parts = fields.map((field) =>
    field.control === "group"
      ? draftsOf(field.children, values?.[field.name])
      : { [field.path]: write(field, values?.[field.name] ?? field.schema.default) },
  );
  return Object.assign({}, ...parts);
}

/**
 * The request, without the fields that are empty or at their default.
 * @param {Field[]} fields
 * @param {Drafts} drafts
 * @returns {Fields}
 */
export function requestOf(fields, drafts) {
  const entries = fields.map((field) => {
    const value = field.control === "group" ? requestOf(field.children, drafts) : read(field, drafts[field.path] ?? "");
    const unsaid = field.control === "group" ? {} : field.schema.default;
    return [field.name, JSON.stringify(value) === JSON.stringify(unsaid) ? undefined : value];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/**
 * @param {Field} field
 * @param {unknown} value
 */
function write({ control }, value) {
  if (value == null) {
    return "";
  }
  const survivesSplitting = (/** @type {unknown} */ item) =>
    typeof item !== "object" && !/,|^[\s[]|\s$/.test(String(item));
  if (control !== "json" && Array.isArray(value) && value.every(survivesSplitting)) {
    return value.join(", ");
  }
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/**
 * @param {Field} field
 * @param {string} draft
 * @returns {unknown}
 */
function read({ control, schema }, draft) {
  const text = draft.trim();
  if (control === "choices") {
    const chosen = splitList(text);
    return chosen.length > 0 || schema.default ? chosen : undefined;
  }
  if (text === "") {
    return undefined;
  }
  if (control === "number") {
    return readScalar(/^\d{1,3}(,\d{3})+$/.test(text) && !text.startsWith("0") ? text.replaceAll(",", "") : text);
  }
  if (
    control === "json" ||
    control === "scores" ||
    schema.type === "boolean" ||
    (control === "list" && text.startsWith("["))
  ) {
    return readJson(text);
  }
  if (schema.type !== "array") {
    return text;
  }
  return schema.items?.type === "string" ? splitList(text) : text.match(/[^\s,]+/g)?.map(readScalar);
}

/**
 * Names separated by commas, or given in JSON, as those with a comma in them must be.
 * @param {string} text
 * @returns {string[]}
 */
export function splitList(text) {
  const listed = text.startsWith("[") && readJson(text);
  const items = text.split(/[,\n]/).map((item) => item.trim());
  return Array.isArray(listed) ? listed : items.filter(Boolean);
}

/**
 * A number, even one such as ".5" that JSON would refuse.
 * @param {string} text
 */
const readScalar = (text) => (Number.isFinite(Number(text)) ? Number(text) : readJson(text));

/**
 * @param {string} text
 * @returns {unknown}
 */
function readJson(text) {
  try {
    const value = JSON.parse(text);
    return typeof value === "number" && !Number.isFinite(value) ? text : value;
  } catch {
    return text;
  }
}
