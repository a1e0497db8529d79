import { useEffect, useState } from "preact/hooks";
import { html } from "../../ui/html.js";
import { Icon } from "../../ui/Icon.js";

/**
 * Takes files from its picker, or dropped anywhere on the page.
 * @param {{onFiles: (files: File[]) => void, isDisabled: boolean}} props
 */
export function DropZone({ onFiles, isDisabled }) {
  const [isDragging, setDragging] = useState(false);
  const take = (/** @type {FileList | null | undefined} */ files) =>
    files?.length && !isDisabled && onFiles([...files]);

  useEffect(() => {
    const listening = new AbortController();

    /**
     * @param {"dragover" | "dragleave" | "drop"} type
     * @param {(event: DragEvent) => void} handle
     */
    function onFileDrag(type, handle) {
      const listener = (/** @type {DragEvent} */ event) => {
        if (event.dataTransfer?.types.includes("Files")) {
          event.preventDefault();
          handle(event);
        }
      };
      addEventListener(type, listener, { signal: listening.signal });
    }

    onFileDrag("dragover", () => setDragging(true));
    onFileDrag("dragleave", (event) => setDragging(event.relatedTarget !== null));
    onFileDrag("drop", (event) => {
      setDragging(false);
      take(event.dataTransfer?.files);
    });
    return () => listening.abort();
  });

  /** @param {{currentTarget: HTMLInputElement}} event */
  function pick({ currentTarget }) {
    take(currentTarget.files);
    // Or the same file could not be picked twice.
    currentTarget.value = "";
  }

  return html`
    <label class="drop-zone ${isDragging ? "dragging" : ""}">
      <${Icon} name="upload" />
      <span><b>Drop a network here</b>, or <u>choose files</u></span>
      <span class="hint">Edge lists, CSV, Excel, Parquet, GraphML, GEXF, GML, Pajek, JSON and more, zipped or not</span>
      <span class="hint">A table of nodes can come along with its table of edges</span>
      <input type="file" multiple class="visually-hidden" disabled=${isDisabled} onChange=${pick} />
    </label>`;
}
