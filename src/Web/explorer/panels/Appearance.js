/** @import { Layering } from "../../api/types.js" */
/** @import { Children } from "../../ui/html.js" */
/** @import { Choices } from "../scene/look.js" */
/** @import { Network } from "../scene/network.js" */
import { useId } from "preact/hooks";
import { capitalise, count, number } from "../../ui/format.js";
import { html } from "../../ui/html.js";
import { LAYERING_NOUNS } from "../scene/network.js";

/**
 * A labelled drop-down list of [value, text] pairs.
 * @param {{label: string, options: string[][], value: string, onChange: (value: string) => void}} props
 */
export function Choice({ label, options, value, onChange }) {
  const id = useId();
  const choose = (/** @type {{currentTarget: HTMLSelectElement}} */ event) => onChange(event.currentTarget.value);
  return html`
    <div class="field">
      <label class="field-title" for=${id}>${label}</label>
      <select id=${id} value=${value} onChange=${choose}>
        ${options.map(([option, text]) => html`<option key=${option} value=${option}>${text}</option>`)}
      </select>
    </div>`;
}

/**
 * The controls of colour, size and peeling.
 * @param {object} props
 * @param {Network} props.network
 * @param {Choices} props.choices
 * @param {(changes: Record<string, string>) => void} props.change
 * @param {Layering[]} props.layerings
 * @param {number} props.shown How many nodes the peeling leaves.
 * @param {Children} props.children
 */
export function Appearance({ network, choices, change, layerings, shown, children }) {
  const { columns, picture } = network;
  const { color, size, pseudoCores } = choices;
  const picked = pseudoCores.length > 0 ? "core and pseudo-cores" : "core";
  const optionsOf = (/** @type {typeof columns} */ some) => some.map(({ key, title }) => [key, title]);

  /** @param {{currentTarget: HTMLInputElement}} event */
  const pickOut = ({ currentTarget }) => change({ pick: currentTarget.checked ? "core" : "" });

  return html`
    <div class="appearance">
      ${children}
      <${Choice}
        label="Colour by"
        options=${[...(color ? [] : [["", capitalise(picked)]]), ...optionsOf(columns)]}
        value=${color?.key ?? ""}
        onChange=${(/** @type {string} */ key) => change({ color: key, pick: "" })}
      />
      <${Choice}
        label="Size by"
        options=${[...optionsOf(columns.filter(({ type }) => type === "number")), ["none", "The same for all"]]}
        value=${size?.key ?? "none"}
        onChange=${(/** @type {string} */ key) => change({ size: key })}
      />
      <${Choice}
        label="Peel by"
        options=${layerings.map((layering) => [layering, capitalise(LAYERING_NOUNS[layering])])}
        value=${picture.layering}
        onChange=${(/** @type {string} */ layering) => change({ layering, peel: "" })}
      />
      <${PeelSlider} picture=${picture} peel=${choices.peel} shown=${shown} change=${change} />
      <div class="choices">
        <label><input type="checkbox" checked=${!color} onChange=${pickOut} />Pick out the ${picked}</label>
      </div>
    </div>`;
}

/**
 * @param {object} props
 * @param {Network["picture"]} props.picture
 * @param {number} props.peel
 * @param {number} props.shown
 * @param {(changes: {peel: string}) => void} props.change
 */
function PeelSlider({ picture: { shells, layering, nodes }, peel, shown, change }) {
  const rank = shells.findIndex((shell) => shell >= peel);
  const noun = LAYERING_NOUNS[layering];
  const status =
    rank === 0
      ? `${count(shells.length, noun)}, none peeled away`
      : `${capitalise(noun)} ${shells[rank]} and above: ${number(shown)} of ${count(nodes.length, "node")}`;

  /** @param {{currentTarget: HTMLInputElement}} event */
  const slide = ({ currentTarget: { valueAsNumber } }) =>
    change({ peel: valueAsNumber > 0 ? String(shells[valueAsNumber]) : "" });

  return html`
    <div class="peel">
      <input type="range" aria-label="Peel away" aria-valuetext=${status} min="0" max=${shells.length - 1} value=${rank}
        disabled=${shells.length === 1} onInput=${slide} />
      <p class="hint">${status}</p>
    </div>`;
}
