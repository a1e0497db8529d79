/** @import { Preview } from "../../api/imports.js" */
/** @import { Fields } from "../../api/types.js" */
import { html } from "../../ui/html.js";

const ROLES = [
  { option: "sourceColumn", title: "Source" },
  { option: "targetColumn", title: "Target" },
  { option: "weightColumn", title: "Weight" },
];

/**
 * A file's first rows with the chosen columns marked. One click changes a column, the header, direction or weight.
 * @param {{preview: Preview, options: Fields, onChange: (changes: Fields) => void}} props
 */
export function PreviewTable({ preview: { columns, rows, isTable }, options, onChange }) {
  const isWeighted = Boolean(options.weighted || options.weightColumn);
  // A survey's targets are several columns: "4,5,6".
  const positionsOf = (/** @type {string} */ option) => String(options[option]).split(",").map(Number);
  const roleAt = (/** @type {number} */ column) =>
    isTable ? ROLES.find(({ option }) => positionsOf(option).includes(column + 1)) : undefined;

  /**
   * A column that has another role trades it for the one that it is given.
   * @param {string} option
   * @param {number} column
   */
  function assign(option, column) {
    const former = roleAt(column)?.option;
    const { sourceColumn, targetColumn } = options;
    if (former === "weightColumn" && option === former) {
      setWeighted(false);
    } else {
      onChange({
        ...(option === "weightColumn" && { weighted: true }),
        sourceColumn,
        targetColumn,
        ...(former && { [former]: options[option] }),
        [option]: `${column + 1}`,
      });
    }
  }

  /** @param {boolean} weighted */
  const setWeighted = (weighted) => onChange(weighted ? { weighted } : { weighted, weightColumn: undefined });

  /** @param {number} column */
  const roleButtons = (column) =>
    ROLES.map(({ option, title }) => {
      const role = roleAt(column);
      // An end cannot be given up without another to take its place.
      const isBarred = option === "weightColumn" && role && !options.weightColumn;
      return html`
        <button class="role" aria-label="${title}: column ${columns[column]}" aria-pressed=${role?.option === option}
          disabled=${isBarred} onClick=${() => assign(option, column)}>${title}</button>`;
    });

  return html`
    <div class="choices">
      ${isTable && toggle("The first row is a header", Boolean(options.header), (header) => onChange({ header }))}
      ${toggle("Directed", Boolean(options.directed), (directed) => onChange({ directed }))}
      ${toggle("Weighted", isWeighted, setWeighted)}
    </div>
    ${
      rows.length > 0 &&
      html`
        <div class="table-scroll preview" role="group" aria-label="The file’s first rows" tabindex="0">
          <table>
            <thead>
              <tr>
                ${columns.map(
                  (name, column) => html`
                    <th class=${roleAt(column)?.option}>
                      <span class="one-line">${name}</span>${isTable && html`<div>${roleButtons(column)}</div>`}
                    </th>`,
                )}
              </tr>
            </thead>
            <tbody>
              ${rows.map(
                (row) => html`<tr>${row.map((cell, i) => html`<td class=${roleAt(i)?.option}>${cell}</td>`)}</tr>`,
              )}
            </tbody>
          </table>
        </div>`
    }`;
}

/**
 * @param {string} label
 * @param {boolean} isOn
 * @param {(isOn: boolean) => void} onChange
 */
const toggle = (label, isOn, onChange) =>
  html`<label><input type="checkbox" checked=${isOn} onChange=${() => onChange(!isOn)} />${label}</label>`;
