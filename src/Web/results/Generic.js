/** @import { Fields } from "../api/types.js" */
/** @import { Children } from "../ui/html.js" */
import { Facts, Section } from "../ui/blocks.js";
import { number, plain, words } from "../ui/format.js";
import { html } from "../ui/html.js";
import { table } from "../ui/Table.js";

/**
 * @param {unknown} value
 * @returns {value is Fields}
 */
const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * @param {unknown} value
 * @returns {value is Fields[]}
 */
const isRows = (value) => Array.isArray(value) && value.length > 0 && value.every(isRecord);

/**
 * Any result, for a kind that has no view of its own: single values as facts, and lists as tables.
 * @param {{result: Fields}} props
 */
export function Generic({ result: { notes, findings, ...fields } }) {
  return sectionsOf("Result", "", fields);
}

/**
 * @param {string} title
 * @param {string} prefix
 * @param {Fields} fields
 * @returns {Children[]}
 */
function sectionsOf(title, prefix, fields) {
  const entries = Object.entries(fields);
  const facts = entries.filter(([, value]) => !isRecord(value) && !isRows(value));
  return [
    facts.length > 0 &&
      html`
        <${Section} title=${title}>
          <div class="card"><${Facts} fields=${Object.fromEntries(facts)} formatNumber=${number} /></div>
        <//>`,
    ...entries.flatMap(([name, value]) => {
      const heading = prefix + words(name);
      if (isRows(value)) {
        return html`<${Section} title=${heading}>${rowsTable(heading, value)}<//>`;
      }
      return isRecord(value) ? sectionsOf(heading, `${heading}: `, value) : [];
    }),
  ];
}

/**
 * @param {string} title
 * @param {Fields[]} rows
 */
function rowsTable(title, rows) {
  const columns = Object.keys(rows[0]).map((name) => ({
    title: words(name),
    cell: (/** @type {Fields} */ row) => plain(row[name]),
    isText: !rows.some((row) => typeof row[name] === "number"),
  }));
  return table(title, rows, columns);
}
