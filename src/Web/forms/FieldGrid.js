/** @import { Children } from "../ui/html.js" */
/** @import { Drafts, Field } from "./fields.js" */
import { useId, useState } from "preact/hooks";
import { Problem } from "../api/http.js";
import { words } from "../ui/format.js";
import { html } from "../ui/html.js";
import { requestOf } from "./drafts.js";
import { leavesOf } from "./fields.js";
import { INPUTS } from "./inputs.js";

/**
 * @typedef {{drafts: Drafts, errors: Record<string, string>, onEdit: (path: string, draft: string) => void}} FormState
 */

/**
 * The server's messages by the path of their field. "ps[2]" belongs to "ps".
 * @param {Field[]} fields
 * @param {Error} [error]
 */
export function errorsByField(fields, error) {
  const paths = leavesOf(fields).map((field) => field.path);
  const entries = Object.entries(error instanceof Problem ? error.errors : {})
    .map(([path, messages]) => [path.replace(/\[.*/, ""), messages.join(" ")])
    .filter(([path]) => paths.includes(path));
  return /** @type {Record<string, string>} */ (Object.fromEntries(entries));
}

/**
 * Fields that take a whole row would leave holes among the others.
 * @param {Field[]} fields
 */
function wideLast(fields) {
  const isWide = (/** @type {Field} */ { control }) => control === "group" || control === "choices";
  return fields.toSorted((a, b) => Number(isWide(a)) - Number(isWide(b)));
}

/**
 * @param {{fields: Field[], form: FormState}} props
 * @returns {Children}
 */
export const FieldGrid = ({ fields, form }) => html`
  <div class="fields">
    ${wideLast(fields).map((field) => {
      const View = field.control === "group" ? Group : Row;
      return html`<${View} key=${field.path} field=${field} form=${form} />`;
    })}
  </div>`;

/**
 * A group that says nothing yet starts folded.
 * @param {{field: Field, form: FormState}} props
 */
function Group({ field, form }) {
  const [startsOpen] = useState(
    () => field.name === "parameters" || Object.keys(requestOf([field], form.drafts)).length > 0,
  );
  const hasError = leavesOf([field]).some(({ path }) => form.errors[path]);
  return html`
    <details class="field-group" open=${startsOpen || hasError || undefined}>
      <summary>${words(field.name)}</summary>
      <p class="hint">${field.schema.description}</p>
      <${FieldGrid} fields=${field.children} form=${form} />
    </details>`;
}

/** @param {{field: Field & {control: keyof typeof INPUTS}, form: FormState}} props */
function Row({ field, form }) {
  const id = useId();
  const error = form.errors[field.path];
  const isVaried = field.path === `parameters.${form.drafts["vary.parameter"]}`;
  const isGraph = field.control === "graph";
  const attributes = {
    id,
    name: field.path,
    disabled: isVaried,
    "aria-labelledby": `${id}-label`,
    "aria-describedby": error ? `${id}-error ${id}-help` : `${id}-help`,
    "aria-required": field.isRequired || undefined,
    "aria-invalid": error ? true : undefined,
  };
  return html`
    <div class="field field-${field.control}">
      <div class="field-title">
        <label id="${id}-label" for=${id}>${isGraph ? "Graph" : words(field.name)}</label>
        ${field.isRequired && html`<span aria-hidden="true">required</span>`}
        ${isVaried && html`<span>varied below</span>`}
      </div>
      <${INPUTS[field.control]}
        field=${field}
        draft=${form.drafts[field.path] ?? ""}
        onChange=${(/** @type {string} */ draft) => form.onEdit(field.path, draft)}
        attributes=${attributes}
      />
      ${error && html`<p id="${id}-error" class="field-error" role="alert">${error}</p>`}
      <p id="${id}-help" class="hint">${!isGraph && field.schema.description}</p>
    </div>`;
}
