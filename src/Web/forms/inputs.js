/** @import { Children } from "../ui/html.js" */
/** @import { Control, Field } from "./fields.js" */
import { getGraph, listGraphs } from "../api/client.js";
import { count } from "../ui/format.js";
import { html } from "../ui/html.js";
import { links } from "../ui/route.js";
import { always, useLoad } from "../ui/useLoad.js";
import { splitList } from "./drafts.js";
import { optionLabelOf } from "./labels.js";
import { ScoresInput } from "./ScoresInput.js";

/**
 * @typedef {object} InputProps
 * @property {Field} field
 * @property {string} draft
 * @property {(draft: string) => void} onChange
 * @property {object} attributes Those that tie the input to its label, help and error.
 */

/** @typedef {{currentTarget: HTMLInputElement}} Edit */

const LISTED_GRAPHS = 200;

/** @param {InputProps} props */
const bound = ({ draft, onChange, attributes }) => ({
  ...attributes,
  value: draft,
  onInput: (/** @type {Edit} */ event) => onChange(event.currentTarget.value),
});

/** @param {InputProps} props */
function TextInput(props) {
  const { control, schema } = props.field;
  return html`
    <input
      type="text"
      autocomplete="off"
      spellcheck=${false}
      inputmode=${control === "number" && (schema.minimum ?? -1) >= 0 ? "decimal" : undefined}
      placeholder=${control === "list" ? "separated by commas" : undefined}
      ...${bound(props)}
    />`;
}

/** @param {InputProps} props */
const JsonInput = (props) => html`<textarea rows="1" spellcheck=${false} placeholder="JSON" ...${bound(props)} />`;

/** @param {InputProps} props */
const Switch = ({ draft, onChange, attributes }) => html`
  <input
    type="checkbox"
    checked=${draft === "true"}
    onChange=${(/** @type {Edit} */ event) => onChange(String(event.currentTarget.checked))}
    ...${attributes}
  />`;

/** @param {InputProps} props */
function Choice(props) {
  const { name, schema, isRequired, options: values = ["true", "false"] } = props.field;
  const options = values.map((value) => [value, optionLabelOf(name, value)]);
  return html`
    <select ...${bound(props)}>
      ${!isRequired && schema.default === undefined && html`<option value="">not set</option>`}
      ${options.map(([value, text]) => html`<option value=${value}>${text}</option>`)}
    </select>`;
}

/** @param {InputProps} props */
function Choices({ field, draft, onChange, attributes }) {
  const options = field.options ?? [];
  const chosen = splitList(draft);
  const toggle = (/** @type {string} */ toggled) =>
    onChange(JSON.stringify(options.filter((option) => chosen.includes(option) !== (option === toggled))));
  return html`
    <div class="choices" role="group" tabindex="-1" ...${attributes} aria-required=${undefined}>
      ${options.map(
        (option) => html`
          <label>
            <input type="checkbox" checked=${chosen.includes(option)} onChange=${() => toggle(option)} />
            ${optionLabelOf(field.name, option)}
          </label>`,
      )}
    </div>`;
}

/**
 * The newest graphs, and the chosen one however old it is.
 * @param {string} chosenId
 */
async function graphsToOffer(chosenId) {
  const { items, total } = await listGraphs({ limit: LISTED_GRAPHS });
  const isMissing = chosenId && total > items.length && !items.some((graph) => graph.id === chosenId);
  return isMissing ? [await getGraph(chosenId), ...items] : items;
}

/** @param {InputProps} props */
function GraphChoice(props) {
  const { value: graphs } = useLoad(() => graphsToOffer(props.draft), [], always);
  const isListed = graphs?.some((graph) => graph.id === props.draft);
  return html`
    <select ...${bound(props)}>
      ${!isListed && html`<option value=${props.draft}>${graphs ? "Choose a graph" : "Loading…"}</option>`}
      ${graphs?.map((graph) => html`<option value=${graph.id}>${graph.name} (${count(graph.edges, "edge")})</option>`)}
    </select>
    ${graphs?.length === 0 && html`<a href=${links.upload}>There is none yet. Upload or generate one first.</a>`}`;
}

/** @type {Record<Exclude<Control, "group">, (props: InputProps) => Children>} */
export const INPUTS = {
  number: TextInput,
  text: TextInput,
  list: TextInput,
  json: JsonInput,
  switch: Switch,
  choice: Choice,
  choices: Choices,
  graph: GraphChoice,
  scores: ScoresInput,
};
