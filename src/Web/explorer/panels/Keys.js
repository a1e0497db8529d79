/** @import { Key } from "../scene/scales.js" */
import { html } from "../../ui/html.js";

/**
 * The legend of the drawing.
 * @param {{keys: Key[]}} props
 */
export const Keys = ({ keys }) => html`
  <ul class="keys" aria-label="Legend">
    ${keys.map(
      ({ title, ramp, dots }) => html`
        <li>
          <span class="key-title">${title}</span>
          ${ramp && html`<span>${ramp.low}<${Ramp} colors=${ramp.colors} />${ramp.high}</span>`}
          ${dots.map((dot) => html`<span><${Dot} ...${dot} /><span class="one-line">${dot.label}</span></span>`)}
        </li>`,
    )}
  </ul>`;

/** @param {{colors: string[]}} props */
const Ramp = ({ colors }) => html`<i class="ramp" style=${{ background: `linear-gradient(90deg, ${colors})` }} />`;

/** @param {{color?: string, radius?: number}} props */
const Dot = ({ color = "var(--grey)", radius = 5 }) =>
  html`<i class="dot" style=${{ background: color, width: `${2 * radius}px` }} />`;
