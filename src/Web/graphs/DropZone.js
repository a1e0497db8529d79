import { useEffect, useState } from "preact/hooks";
import { html } from "../ui/html.js";
import { Icon } from "../ui/Icon.js";

/**
 * Takes a file from its picker, or dropped anywhere on the page.
 * @param {{onFile: (file: File) => void, isDisabled: boolean}} props
 */
export function DropZone({ onFile, isDisabled }) {
  const [isDragging, setDragging] = useState(false);
  const take = (/** @type {FileList | null | undefined} */ files) => files?.[0] && !isDisabled && onFile(files[0]);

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
      <span><b>Drop a network here</b>, or <u>choose a file</u></span>
      <span class="hint">Edge lists, CSV, Excel, GraphML, GEXF, GML, Pajek, Matrix Market or JSON, zipped or not</span>
      <input type="file" class="visually-hidden" disabled=${isDisabled} onChange=${pick} />
    </label>`;
}
