/** @import { Scores } from "./scoreFile.js" */
import { useMemo } from "preact/hooks";
import { IconButton } from "../ui/controls.js";
import { count } from "../ui/format.js";
import { useAction } from "../ui/hooks.js";
import { html } from "../ui/html.js";
import { ErrorMessage } from "../ui/states.js";
import { readScores } from "./scoreFile.js";

/**
 * Takes a researcher's own measures from dropped files.
 * @param {{draft: string, onChange: (draft: string) => void, attributes: object}} props
 */
export function ScoresInput({ draft, onChange, attributes }) {
  const reading = useAction();
  /** @type {Scores} */
  const scores = useMemo(() => JSON.parse(draft || "{}"), [draft]);
  const keep = (/** @type {Scores} */ kept) => onChange(Object.keys(kept).length > 0 ? JSON.stringify(kept) : "");

  /** @param {FileList | null | undefined} files */
  function add(files) {
    const reads = Array.from(files ?? [], async (file) => readScores(await file.text(), file.name));
    reading.run(async () => keep(Object.assign({}, scores, ...(await Promise.all(reads)))));
  }

  /** @param {{currentTarget: HTMLInputElement}} event */
  function choose({ currentTarget }) {
    add(currentTarget.files);
    // Else the same file, mended and chosen again, would not count as a change.
    currentTarget.value = "";
  }

  const allowDrop = (/** @type {DragEvent} */ event) => event.preventDefault();

  /** @param {DragEvent} event */
  function drop(event) {
    event.preventDefault();
    event.stopPropagation();
    add(event.dataTransfer?.files);
  }

  /** @param {string} name */
  function remove(name) {
    const { [name]: _, ...others } = scores;
    keep(others);
  }

  return html`
    <label class="drop-zone compact" onDragOver=${allowDrop} onDrop=${drop}>
      <input type="file" class="visually-hidden" multiple onChange=${choose} ...${attributes} />
      Drop a CSV of label and score here, or click to choose one
    </label>
    <${ErrorMessage} error=${reading.error} />
    ${Object.entries(scores).map(
      ([name, values]) => html`
        <p class="own-measure">
          <span><b>${name}</b>: ${count(Object.keys(values).length, "node")}</span>
          <${IconButton} icon="trash" label="Remove ${name}" onClick=${() => remove(name)} />
        </p>`,
    )}`;
}
