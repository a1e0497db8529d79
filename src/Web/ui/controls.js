/** @import { Children } from "./html.js" */
/** @import { IconName } from "./Icon.js" */
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { number } from "./format.js";
import { useAction } from "./hooks.js";
import { html } from "./html.js";
import { Icon } from "./Icon.js";
import { ErrorMessage } from "./states.js";

/**
 * A row of radio buttons, which the arrow keys move through.
 * @template T
 * @param {{label: string, options: [T, string][], value: T, onChange: (value: T) => void}} props
 */
export function Segmented({ label, options, value, onChange }) {
  const name = useId();
  return html`
    <div class="segmented" role="radiogroup" aria-label=${label}>
      ${options.map(
        ([option, text]) => html`
          <label>
            <input type="radio" name=${name} checked=${option === value} onChange=${() => onChange(option)} />
            <span>${text}</span>
          </label>`,
      )}
    </div>`;
}

/** @param {{href: string, isCurrent: boolean, children: Children}} props */
export const NavLink = ({ href, isCurrent, children }) =>
  html`<a href=${href} aria-current=${isCurrent ? "page" : undefined}>${children}</a>`;

/** @param {{icon: IconName, label: string, onClick: () => void}} props */
export const IconButton = ({ icon, label, onClick }) => html`
  <button type="button" class="button icon-only" aria-label=${label} title=${label} onClick=${onClick}>
    <${Icon} name=${icon} />
  </button>`;

/** @param {{what: string, format: string, onClick: () => void}} props */
export const DownloadButton = ({ what, format, onClick }) => html`
  <button class="button small quiet" aria-label="Download ${what} as ${format}" onClick=${onClick}>
    <${Icon} name="download" />${format}
  </button>`;

/**
 * A drop-down list that stands beside a heading.
 * @template T
 * @param {{label: string, options: [T, string][], value: T, onChange: (value: T) => void}} props
 */
export function Select({ label, options, value, onChange }) {
  const id = useId();
  /** @param {{currentTarget: HTMLSelectElement}} event */
  const choose = (event) => onChange(options[event.currentTarget.selectedIndex][0]);
  return html`
    <div class="select">
      <label for=${id}>${label}</label>
      <select id=${id} onChange=${choose}>
        ${options.map(([option, text]) => html`<option selected=${option === value}>${text}</option>`)}
      </select>
    </div>`;
}

/**
 * A button that drops down a list of links or buttons.
 * @param {{label: string, children: Children}} props
 */
export function Menu({ label, children }) {
  const menu = useRef(/** @type {HTMLDetailsElement | null} */ (null));
  const close = () => menu.current?.removeAttribute("open");

  useEffect(() => {
    const closeFromOutside = (/** @type {Event} */ event) => {
      if (!menu.current?.contains(/** @type {Node} */ (event.target))) {
        close();
      }
    };
    const listening = new AbortController();
    addEventListener("pointerdown", closeFromOutside, { signal: listening.signal });
    addEventListener("focusin", closeFromOutside, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  function dismiss() {
    close();
    menu.current?.querySelector("summary")?.focus();
  }

  return html`
    <details class="menu" ref=${menu} onKeyDown=${(/** @type {KeyboardEvent} */ e) => e.key === "Escape" && dismiss()}>
      <summary class="button">${label}<${Icon} name="down" /></summary>
      <div class="menu-items" onClick=${dismiss}>${children}</div>
    </details>`;
}

/** @param {{what: string, consequence: string, onDelete: () => Promise<unknown>}} props */
export function DeleteButton({ what, consequence, onDelete }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const deletion = useAction();
  const titleId = useId();
  const close = () => dialog.current?.close();
  const confirm = () => deletion.run(() => onDelete().then(close));
  return html`
    <${IconButton} icon="trash" label="Delete ${what}" onClick=${() => dialog.current?.showModal()} />
    <dialog ref=${dialog} aria-labelledby=${titleId} onClose=${deletion.reset}>
      <h2 id=${titleId}>Delete ${what}?</h2>
      <p>${consequence}</p>
      <${ErrorMessage} error=${deletion.error} />
      <div class="actions">
        <button class="button" onClick=${close}>Keep it</button>
        <button class="button danger" disabled=${deletion.isBusy} onClick=${confirm}>Delete</button>
      </div>
    </dialog>`;
}

// A request may hold a score for every node, which is copied whole but would swamp the page.
const LONGEST_SHOWN = 20_000;

/**
 * A shell command with a button that copies it.
 * @param {{command: string}} props
 */
export function Command({ command }) {
  const code = useRef(/** @type {HTMLElement | null} */ (null));
  const [status, setStatus] = useState("");
  useEffect(() => setStatus(""), [command]);

  const shown = command.length > LONGEST_SHOWN ? `${command.slice(0, LONGEST_SHOWN)}… (cut short here)` : command;

  async function copy() {
    try {
      await navigator.clipboard.writeText(command);
      setStatus("Copied");
    } catch {
      // Browsers keep the clipboard from pages that are neither local nor on HTTPS.
      getSelection()?.selectAllChildren(/** @type {HTMLElement} */ (code.current));
      setStatus("Selected: copy it with your keyboard");
    }
  }

  return html`
    <div class="command">
      <div class="command-bar">
        <span role="status">${status || "The same from a script"}</span>
        <button type="button" class="button small" onClick=${copy}><${Icon} name="copy" />Copy as curl</button>
      </div>
      <pre tabindex="0"><code ref=${code}>${shown}</code></pre>
    </div>`;
}

/** @param {{offset: number, limit: number, total: number, onChange: (offset: number) => void}} props */
export function Pager({ offset, limit, total, onChange }) {
  if (total <= limit && offset === 0) {
    return null;
  }
  const end = Math.min(offset + limit, total);
  return html`
    <div class="pager">
      <span>${offset < total ? `${number(offset + 1)}–${number(end)} of ${number(total)}` : "Past the end"}</span>
      <button class="button small" disabled=${offset === 0} onClick=${() => onChange(Math.max(0, offset - limit))}>
        Previous
      </button>
      <button class="button small" disabled=${end >= total} onClick=${() => onChange(end)}>Next</button>
    </div>`;
}

/** @param {{label: string, stage: string, detail: string, fraction: number, onCancel?: () => void}} props */
export const Progress = ({ label, stage, detail, fraction, onCancel }) => html`
  <div class="job-progress">
    <div>
      <p class="progress-text"><span class="stage">${stage}</span><span class="hint">${detail}</span></p>
      <div class="progress" role="progressbar" aria-label=${label} aria-valuenow=${Math.floor(100 * fraction)}>
        <div style=${{ width: `${100 * fraction}%` }}></div>
      </div>
    </div>
    <button class="button small" disabled=${!onCancel} onClick=${onCancel}>Cancel</button>
  </div>`;
