// Reads a table of node labels and scores into the `scores` of a request.

import { dsvFormat } from "d3-dsv";

/** @typedef {Record<string, Record<string, number>>} Scores By the measure's name, and then by the node's label. */

/**
 * The first column holds labels, and each other one is a measure. Without a header the file's name is the measure's.
 * @param {string} text
 * @param {string} fileName
 * @returns {Scores}
 */
export function readScores(text, fileName) {
  const firstLine = text
    .trimStart()
    .split("\n", 1)[0]
    .replace(/"[^"]*"/g, "");
  const delimiter = ["\t", ";", ","].find((candidate) => firstLine.includes(candidate)) ?? " ";
  const rows = dsvFormat(delimiter)
    .parseRows(text, (cells, index) => ({ cells: cells.map((cell) => cell.trim()), number: index + 1 }))
    .filter(({ cells }) => cells.some(Boolean));
  if (rows.length === 0 || rows[0].cells.length < 2) {
    throw new Error(`${fileName} needs two columns: a node’s label, and its score.`);
  }

  const [corner, ...heads] = rows[0].cells;
  const hasHeader = corner === "" || heads.every((head) => Number.isNaN(scoreIn(head)));
  const stem = fileName.replace(/\.[^.]*$/, "");
  const unnamed = (/** @type {number} */ i) => (heads.length === 1 ? stem : `${stem} ${i + 1}`);
  const names = heads.map((head, i) => (hasHeader && head && Number.isNaN(scoreIn(head)) ? head : unnamed(i)));
  const body = hasHeader ? rows.slice(1) : rows;
  check(body, names, fileName);

  const column = (/** @type {number} */ i) => body.map(({ cells }) => [labelIn(cells[0]), scoreIn(cells[i + 1])]);
  return Object.fromEntries(names.map((name, i) => [name, Object.fromEntries(column(i))]));
}

/**
 * @param {{cells: string[], number: number}[]} rows
 * @param {string[]} names
 * @param {string} fileName
 */
function check(rows, names, fileName) {
  if (rows.length === 0) {
    throw new Error(`${fileName} has a header, but no scores.`);
  }
  if (new Set(names).size < names.length) {
    throw new Error(`Two columns of ${fileName} have the same name.`);
  }
  const seen = new Set();
  for (const { cells, number } of rows) {
    const [label, ...scores] = cells;
    const where = `Row ${number} of ${fileName}`;
    const unreadable = scores.find((score) => Number.isNaN(scoreIn(score)));
    if (scores.length !== names.length) {
      throw new Error(`${where} should have ${names.length + 1} columns like the first, not ${cells.length}.`);
    }
    if (unreadable !== undefined) {
      throw new Error(`${where} has “${unreadable}” where a number should be.`);
    }
    if (seen.has(label)) {
      throw new Error(`${where} scores the node “${label}” a second time.`);
    }
    seen.add(label);
  }
}

/**
 * NaN for anything but a finite number. A comma is refused, since 1,234 is another number in each language.
 * @param {string} cell
 */
const scoreIn = (cell) => (cell !== "" && Number.isFinite(Number(cell)) ? Number(cell) : Number.NaN);

/**
 * Corewalk's own tables put an apostrophe before a label that a spreadsheet would run as a formula.
 * @param {string} cell
 */
const labelIn = (cell) => cell.replace(/^'(?=[=+\-@])/, "");
