// Files on their way to becoming graphs.

/** @import { Query } from "./http.js" */
/** @import { Fields, Job, Reading } from "./types.js" */
import { sendForm } from "./http.js";

/** @typedef {{file: File, nodes?: File}} Upload A file, perhaps with the table of its nodes. */
/** @typedef {{onProgress: (fraction: number) => void, signal: AbortSignal}} Transfer */

/**
 * @typedef {object} Preview
 * @property {string | null} format
 * @property {boolean} isTable Whether its columns can be chosen.
 * @property {boolean} isNodeTable
 * @property {string[]} columns
 * @property {string[][]} rows
 * @property {Fields} options Those that keep all that the file declares. Columns are positions from 1.
 * @property {Reading[]} readings
 * @property {string | null} error
 * @property {string[]} notes
 */

const HEAD_BYTES = 4 << 20;
const NEWLINE = 10;

/**
 * @param {Upload} upload
 * @param {Query} options
 * @param {Transfer} transfer
 * @returns {Promise<Job>}
 */
export const startImport = (upload, options, transfer) => post("api/imports", upload, options, transfer);

/**
 * A large table is judged by its first lines, so that it is not sent twice. Other files must be whole to be read.
 * @param {Upload} upload
 * @param {Query} options
 * @param {Transfer} transfer
 * @returns {Promise<Preview>}
 */
export async function previewImport(upload, options, transfer) {
  const look = (/** @type {File} */ file) => post("api/imports/preview", { ...upload, file }, options, transfer);
  if (upload.file.size > 2 * HEAD_BYTES) {
    const head = new Uint8Array(await upload.file.slice(0, HEAD_BYTES).arrayBuffer());
    const preview = await look(new File([head.subarray(0, head.lastIndexOf(NEWLINE) + 1)], upload.file.name));
    if (preview.isTable && !preview.error) {
      return preview;
    }
  }
  return look(upload.file);
}

/**
 * @param {string} path
 * @param {Upload} upload
 * @param {Query} options
 * @param {Transfer} transfer
 */
function post(path, { file, nodes }, options, { onProgress, signal }) {
  const form = new FormData();
  /** @type {Query} */
  const fields = { ...options, file, nodes };
  for (const [name, value] of Object.entries(fields)) {
    if (value != null && value !== "") {
      form.append(name, value instanceof File ? value : String(value));
    }
  }
  return sendForm(path, form, onProgress, signal);
}
