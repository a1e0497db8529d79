/** @import { Children } from "../ui/html.js" */
/** @import { Drafts, Field } from "./fields.js" */
import { useId, useState } from "preact/hooks";
import { Problem } from "../api/http.js";
import { words } from "../ui/format.js";
import { html } from "../ui/html.js";
import { requestOf } from "./drafts.js";
import { leavesOf } from "./fields.js";
import { INPUTS } from "./inputs.js";
import { helpOf } from "./labels.js";

/**
 * @typedef {object} FormState
 * @property {Drafts} drafts
 * @property {Record<string, string>} errors
 * @property {(path: string, draft: string) => void} onEdit
 * @property {(field: Field) => Children} [adviceOn] What to say of a field on the chosen graph.
 */

/**
 * The server's messages by the path of their field. "ps[2]" belongs to "ps", and "scores.mine" to "scores".
 * @param {Field[]} fields
 * @param {Error} [error]
 */
export function errorsByField(fields, error) {
  const paths = leavesOf(fields).map((field) => field.path);
  const ownerOf = (/** @type {string} */ named) =>
    paths.find((path) => named === path || named.startsWith(`${path}[`) || named.startsWith(`${path}.`));
  const entries = Object.entries(error instanceof Problem ? error.errors : {})
    .map(([named, messages]) => [ownerOf(named), messages.join(" ")])
    .filter(([path]) => path !== undefined);
  return /** @type {Record<string, string>} */ (Object.fromEntries(entries));
}

/**
 * Fields that take a whole row would leave holes among the others.
 * @param {Field[]} fields
 */
function wideLast(fields) {
  const isWide = (/** @type {Field} */ { control }) => ["group", "choices", "scores"].includes(control);
  return fields.toSorted((a, b) => Number(isWide(a)) - Number(isWide(b)));
}

/**
 * @param {{fields: Field[], form: FormState}} props
 * @returns {Children}
 */
export function FieldGrid({ fields, form }) {
  const folded = fields.filter((field) => field.isFolded);
  return html`
    <${Grid} fields=${fields.filter((field) => !field.isFolded)} form=${form} />
    ${
      folded.length > 0 &&
      html`
        <${Fold} className="fold more-options" title="More options" fields=${folded} form=${form}>
          <${Grid} fields=${folded} form=${form} />
        <//>`
    }`;
}

/**
 * @param {{fields: Field[], form: FormState}} props
 * @returns {Children}
 */
const Grid = ({ fields, form }) => html`
  <div class="fields">
    ${wideLast(fields).map((field) => {
      const View = field.control === "group" ? Group : Row;
      // Two alternatives are one row, so that the button that swaps them keeps the focus.
      return html`<${View} key=${field.swap?.path ?? field.path} field=${field} form=${form} />`;
    })}
  </div>`;

/**
 * Fields that start folded unless they say something. An error among them unfolds them.
 * @param {{className: string, title: string, fields: Field[], form: FormState, children: Children}} props
 */
function Fold({ className, title, fields, form, children }) {
  const [isOpen, setOpen] = useState(
    () => fields[0].name === "parameters" || Object.keys(requestOf(fields, form.drafts)).length > 0,
  );
  const hasError = leavesOf(fields).some(({ path }) => form.errors[path]);
  const onToggle = (/** @type {{currentTarget: HTMLDetailsElement}} */ event) => setOpen(event.currentTarget.open);
  return html`
    <details class=${className} open=${isOpen || hasError} onToggle=${onToggle}>
      <summary>${title}</summary>
      ${children}
    </details>`;
}

/** @param {{field: Field, form: FormState}} props */
const Group = ({ field, form }) => html`
  <${Fold} className="field-group" title=${field.label} fields=${[field]} form=${form}>
    <p class="hint">${helpOf(field)}</p>
    <${FieldGrid} fields=${field.children} form=${form} />
  <//>`;

/** @param {{field: Field & {control: keyof typeof INPUTS}, form: FormState}} props */
function Row({ field, form }) {
  const id = useId();
  const error = form.errors[field.path];
  const isVaried = field.path === `parameters.${form.drafts["vary.parameter"]}`;
  const isGraph = field.control === "graph";
  const advice = form.adviceOn?.(field);
  const { swap } = field;
  const takeOther = () => swap && form.onEdit(swap.path, swap.draft);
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
        <label id="${id}-label" for=${id}>${field.label}</label>
        ${!isGraph && field.label !== words(field.name) && html`<code title="Its name in the API">${field.name}</code>`}
        ${isVaried && html`<span>varied below</span>`}
      </div>
      <${INPUTS[field.control]}
        field=${field}
        draft=${form.drafts[field.path] ?? ""}
        onChange=${(/** @type {string} */ draft) => form.onEdit(field.path, draft)}
        attributes=${attributes}
      />
      ${error && html`<p id="${id}-error" class="field-error" role="alert">${error}</p>`}
      <div id="${id}-help">
        ${advice && html`<p class="advice">${advice}</p>`}
        <p class="hint">${!isGraph && helpOf(field)}</p>
      </div>
      ${swap && html`<button type="button" class="link" onClick=${takeOther}>${swap.label}</button>`}
    </div>`;
}
