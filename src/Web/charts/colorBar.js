/** @import { RenderFunction, Scale } from "@observablehq/plot" */
import { render } from "preact";
import { html } from "../ui/html.js";

const STEPS = 50;
const STEP_WIDTH = 4;

/**
 * The key to a colour scale from 0 to `top`. It is a mark in the plot's top margin, so a downloaded file has it too.
 * @param {Scale} color
 * @param {number} top
 * @param {string} label
 * @param {(value: number) => string} format
 * @returns {RenderFunction}
 */
export const colorBar =
  (color, top, label, format) =>
  (_index, _scales, _values, { marginLeft }) => {
    const group = document.createElementNS("http://www.w3.org/2000/svg", "g");
    const shades = Array.from({ length: STEPS }, (_, i) => color.apply((top * i) / (STEPS - 1)));
    const step = (/** @type {string} */ shade, /** @type {number} */ i) =>
      html`<rect x=${i * STEP_WIDTH} y="21" width=${STEP_WIDTH} height="10" fill=${shade} />`;
    render(
      html`
      <g transform="translate(${marginLeft} 0)" fill="var(--muted)" text-anchor="start" shape-rendering="crispEdges">
        <text y="14">${label}</text>
        ${shades.map(step)}
        <text y="45">${format(0)}</text>
        <text y="45" x=${STEPS * STEP_WIDTH} text-anchor="end">${format(top)}</text>
      </g>`,
      group,
    );
    return group;
  };
