/** @import { Children } from "./html.js" */
import { useContext, useState } from "preact/hooks";
import { Pager } from "./controls.js";
import { number } from "./format.js";
import { html } from "./html.js";
import { IsPrinted } from "./printed.js";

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
const MOST_UNPAGED = 24;
const MOST_PRINTED = 200;

/** @param {{label: string, rows: unknown[], columns: Column<unknown>[], paging?: object}} props */
function Table({ label, rows, columns, paging }) {
  const [offset, setOffset] = useState(0);
  const isPrinted = useContext(IsPrinted);
  const pageSize = rows.length > MOST_UNPAGED ? PAGE : MOST_UNPAGED;
  const limit = isPrinted ? MOST_PRINTED : pageSize;
  const shown = paging ? rows : rows.slice(offset, offset + limit);
  const cut =
    rows.length > limit && html`<p class="hint">These are the first ${limit} of ${number(rows.length)} rows.</p>`;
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
      ${isPrinted ? cut : html`<${Pager} ...${paging ?? { offset, limit, total: rows.length, onChange: setOffset }} />`}
    </div>`;
}
