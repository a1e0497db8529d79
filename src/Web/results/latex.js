/** @typedef {{title: string, rows: {name: string, values: (number | null)[]}[]}} RowGroup */

/** @type {Record<string, string>} */
const SPELLINGS = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // After a row's closing "\\", these two would be read as its options.
  "[": "{[}",
  "*": "{*}",
  "×": "$\\times$",
  "·": "--",
};

/**
 * A user's text, as LaTeX that prints just that text.
 * @param {string} text
 */
const escaped = (text) =>
  text.replace(/\s+/g, " ").replace(/[\\~^<>|[*×·&%$#_{}]/g, (sign) => SPELLINGS[sign] ?? `\\${sign}`);

/** @param {number | null} value */
const cell = (value) => (value === null ? "--" : `$${value.toFixed(3)}$`);

/**
 * A table of named rows of numbers, which needs no package. Only the heads are taken as LaTeX.
 * @param {{caption: string, heads: string[], groups: RowGroup[]}} table
 */
export function latexTable({ caption, heads, groups }) {
  const line = (/** @type {string[]} */ cells) => `    ${cells.join(" & ")} \\\\`;
  const body = groups.flatMap(({ title, rows }) => [
    ...(title ? [line([`\\multicolumn{${heads.length}}{l}{\\textit{${escaped(title)}}}`])] : []),
    ...rows.map(({ name, values }) => line([escaped(name), ...values.map(cell)])),
    "    \\hline",
  ]);
  return [
    "\\begin{table}",
    "  \\centering\\small",
    `  \\caption{${escaped(caption)}}`,
    `  \\begin{tabular}{l${"r".repeat(heads.length - 1)}}`,
    "    \\hline",
    line(heads),
    "    \\hline",
    ...body,
    "  \\end{tabular}",
    "\\end{table}\n",
  ].join("\n");
}
