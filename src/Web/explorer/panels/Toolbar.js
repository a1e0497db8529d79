/** @import { Children } from "../../ui/html.js" */
import { Menu, Segmented } from "../../ui/controls.js";
import { useAction } from "../../ui/hooks.js";
import { html } from "../../ui/html.js";
import { ErrorMessage } from "../../ui/states.js";

const LAYOUTS = [
  ["", "Force"],
  ["rings", "Rings"],
];

/**
 * @param {object} props
 * @param {string} [props.layout]
 * @param {(changes: {layout: string, at: string}) => void} props.change
 * @param {(format: "svg" | "png") => Promise<void>} [props.onSave]
 * @param {Children} props.children
 */
export function Toolbar({ layout, change, onSave, children }) {
  const saving = useAction();

  /** @param {"svg" | "png"} format */
  const saveAs = (format) => html`
    <button disabled=${!onSave || saving.isBusy} onClick=${() => onSave && saving.run(() => onSave(format))}>
      Save as ${format.toUpperCase()}
    </button>`;

  /** @param {{currentTarget: HTMLElement}} event */
  const toggleFullScreen = ({ currentTarget }) =>
    document.fullscreenElement ? document.exitFullscreen() : currentTarget.closest(".explorer")?.requestFullscreen();

  return html`
    <div class="explorer-bar">
      ${children}
      <${Segmented}
        label="Layout"
        options=${LAYOUTS}
        value=${layout === "rings" ? layout : ""}
        onChange=${(/** @type {string} */ chosen) => change({ layout: chosen, at: "" })}
      />
      <${Menu} label="Picture">${saveAs("svg")}${saveAs("png")}<//>
      ${document.fullscreenEnabled && html`<button class="button" onClick=${toggleFullScreen}>Full screen</button>`}
      <${ErrorMessage} error=${saving.error} />
    </div>`;
}
