/** @import { Children } from "./html.js" */
import { useState } from "preact/hooks";
import { Pager } from "./controls.js";
import { html } from "./html.js";

/**
 * @template Row
 * @typedef {object} Column
 * @property {Children} title
 * @property {(row: Row) => Children} cell
 * @property {boolean} [isText] Columns hold numbers, set flush right, unless this says otherwise.
 * @property {"ascending" | "descending"} [sorted]
 */

/**
 * @template Row
 * @param {string} label
 * @param {Row[]} rows
 * @param {Column<Row>[]} columns
 * @param {{offset: number, limit: number, total: number, onChange: (offset: number) => void}} [paging]
 *   For rows that are one page from the server. Other rows are paged here.
 */
export const table = (label, rows, columns, paging) => html`<${Table} ...${{ label, rows, columns, paging }} />`;

const PAGE = 12;

/** @param {{label: string, rows: unknown[], columns: Column<unknown>[], paging?: object}} props */
function Table({ label, rows, columns, paging }) {
  const [offset, setOffset] = useState(0);
  const shown = paging ? rows : rows.slice(offset, offset + PAGE);
  const align = (/** @type {Column<unknown>} */ column) => (column.isText ? undefined : "number");
  return html`
    <div class="table">
      <div class="table-scroll" role="group" aria-label=${label} tabindex="0">
        <table>
          <thead>
            <tr>
              ${columns.map(
                (column) => html`<th class=${align(column)} aria-sort=${column.sorted}>${column.title}</th>`,
              )}
            </tr>
          </thead>
          <tbody>
            ${shown.map(
              (row) =>
                html`<tr>${columns.map((column) => html`<td class=${align(column)}>${column.cell(row)}</td>`)}</tr>`,
            )}
          </tbody>
        </table>
      </div>
      <${Pager} ...${paging ?? { offset, limit: PAGE, total: rows.length, onChange: setOffset }} />
    </div>`;
}
