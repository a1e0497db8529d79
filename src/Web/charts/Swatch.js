/** @import { Key, Shape } from "./chart.js" */
import { html } from "../ui/html.js";
import { BAND_OPACITY } from "./chart.js";

/**
 * Each shape of a legend, centred in a box of 18 by 12.
 * @type {Record<Shape, string>}
 */
const PATHS = {
  line: "M0 5h18v2.2H0z",
  band: "M0 5.25h18v1.5H0z",
  dashed: "M0 5h7v2.2H0zM11 5h7v2.2h-7z",
  bar: "M4 1h10v10H4z",
  circle: "M9 2a4 4 0 1 0 0 8 4 4 0 0 0 0-8z",
  ring: "M9 1a5 5 0 1 0 0 10A5 5 0 0 0 9 1zm0 1a4 4 0 1 1 0 8 4 4 0 0 1 0-8z",
  square: "M5.5 2.5h7v7h-7z",
  triangle: "M9 1.5 14 10H4z",
  diamond2: "M9 .5 14.5 6 9 11.5 3.5 6z",
  cross: "M7.5 1.5h3v3h3v3h-3v3h-3v-3h-3v-3h3z",
  star: "m9 .5 1.4 4H14.5L11.2 7l1.3 4L9 8.5 5.5 11l1.3-4-3.3-2.5h4.1z",
  wye: "M7.5 11V6.5L4 4.3l1.5-2.5L9 4l3.5-2.2L14 4.3l-3.5 2.2V11z",
};

/** @param {Omit<Key, "label">} props */
export const Swatch = ({ color, shape }) => html`
  <svg class="swatch" width="18" height="12" aria-hidden="true">
    ${shape === "band" && html`<rect width="18" height="12" fill=${color} fill-opacity=${BAND_OPACITY} />`}
    <path d=${PATHS[shape]} fill=${color} />
  </svg>`;

/** @param {{keys: Key[]}} props */
export const Legend = ({ keys }) =>
  keys.length > 0 &&
  html`
    <ul class="legend">
      ${keys.map(({ label, color, shape }) => html`<li><${Swatch} color=${color} shape=${shape} />${label}</li>`)}
    </ul>`;
