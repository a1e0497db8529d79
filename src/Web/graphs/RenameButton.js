/** @import { Graph } from "../api/types.js" */
import { useId, useRef } from "preact/hooks";
import { renameGraph } from "../api/client.js";
import { useAction } from "../ui/hooks.js";
import { html } from "../ui/html.js";
import { ErrorMessage } from "../ui/states.js";

/** @param {{graph: Graph, onRenamed: () => void}} props */
export function RenameButton({ graph, onRenamed }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const input = useRef(/** @type {HTMLInputElement | null} */ (null));
  const renaming = useAction();
  const id = useId();
  const close = () => dialog.current?.close();

  function open() {
    if (input.current) {
      input.current.value = graph.name;
      dialog.current?.showModal();
      input.current.select();
    }
  }

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    renaming.run(async () => {
      await renameGraph(graph.id, input.current?.value ?? "");
      close();
      onRenamed();
    });
  }

  return html`
    <button class="button" onClick=${open}>Rename</button>
    <dialog ref=${dialog} aria-label="Rename the graph" onClose=${renaming.reset}>
      <form class="rename" onSubmit=${submit}>
        <div class="field">
          <label class="field-title" for=${id}>The graph’s name</label>
          <input id=${id} ref=${input} required />
        </div>
        <${ErrorMessage} error=${renaming.error} />
        <div class="actions">
          <button type="button" class="button" onClick=${close}>Cancel</button>
          <button class="button primary" disabled=${renaming.isBusy}>Save</button>
        </div>
      </form>
    </dialog>`;
}
