/** @import { Upload as Files } from "../api/imports.js" */
import { useState } from "preact/hooks";
import { catalog } from "../api/catalog.js";
import { previewImport } from "../api/imports.js";
import { curlForImport } from "../forms/curl.js";
import { draftsOf, requestOf } from "../forms/drafts.js";
import { errorsByField, FieldGrid } from "../forms/FieldGrid.js";
import { fieldsOf } from "../forms/fields.js";
import { Command } from "../ui/controls.js";
import { count } from "../ui/format.js";
import { useAction } from "../ui/hooks.js";
import { html } from "../ui/html.js";
import { DropZone } from "./upload/DropZone.js";
import { FileImport } from "./upload/FileImport.js";
import { pairTables } from "./upload/pairTables.js";

const MAIN_OPTIONS = ["name", "directed", "weighted", "sourceColumn", "targetColumn", "weightColumn"];

/**
 * Imports the files that are dropped or chosen. A single one then opens as its graph.
 * @param {{showsOptions?: boolean}} props
 */
export function Upload({ showsOptions = false }) {
  // The table of nodes is dropped like any other file.
  const fields = fieldsOf(catalog.value.importOptions)
    .filter(({ name }) => name !== "nodes")
    .map((field) => ({ ...field, isFolded: showsOptions && !MAIN_OPTIONS.includes(field.name) }));
  const [drafts, setDrafts] = useState(() => draftsOf(fields, {}));
  const [batch, setBatch] = useState({ number: 0, uploads: /** @type {Files[]} */ ([]), files: 0 });
  const [trouble, setTrouble] = useState(/** @type {{error?: Error} | undefined} */ (undefined));
  const sorting = useAction();

  const { uploads } = batch;
  const opensGraph = uploads.length === 1;
  const { name, ...options } = requestOf(fields, drafts);
  const typed = uploads.length > 1 ? options : { ...options, name };
  const errors = errorsByField(fields, trouble?.error);
  const onEdit = (/** @type {string} */ path, /** @type {string} */ draft) => setDrafts({ ...drafts, [path]: draft });
  const onTrouble = (/** @type {Error | undefined} */ error) => setTrouble({ error });

  /** @param {File[]} files */
  function take(files) {
    const next = { number: batch.number + 1, uploads: [], files: files.length };
    setBatch(next);
    setTrouble(undefined);
    sorting.run(async () => setBatch({ ...next, uploads: await uploadsOf(files) }));
  }

  const form = html`
    <p class="hint">Whatever you leave unset is detected from the file.</p>
    <${FieldGrid} fields=${fields} form=${{ drafts, errors, onEdit }} />`;
  return html`
    <${DropZone} onFiles=${take} isDisabled=${sorting.isBusy} />
    ${sorting.isBusy && batch.files > 1 && html`<p role="status">Looking at ${count(batch.files, "file")}…</p>`}
    ${uploads.map(
      (upload, i) => html`
        <${FileImport} key="${batch.number} ${i}" ...${{ upload, typed, onTrouble, opensGraph }} />`,
    )}
    ${
      showsOptions
        ? html`
          <div class="card form"><h2>How to read the file</h2>${form}</div>
          <${Command} command=${curlForImport(uploads[0]?.file.name ?? "edges.txt", typed)} />`
        : trouble &&
          html`
            <details class="fold">
              <summary>More ways to read a file</summary>
              <div class="card form">${form}</div>
            </details>`
    }`;
}

/**
 * A file that cannot be previewed stays on its own, and its own card says why.
 * @param {File[]} files
 * @returns {Promise<Files[]>}
 */
async function uploadsOf(files) {
  if (files.length === 1) {
    return [{ file: files[0] }];
  }
  const unwatched = { onProgress() {}, signal: new AbortController().signal };
  const look = (/** @type {File} */ file) => previewImport({ file }, {}, unwatched).catch(() => undefined);
  return pairTables(await Promise.all(files.map(async (file) => ({ file, preview: await look(file) }))));
}
