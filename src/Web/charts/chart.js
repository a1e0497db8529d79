// A chart is a description: the page draws it, and a download draws it again at a size fit for print.

/** @import { Plot, PlotOptions } from "@observablehq/plot" */
import { plot } from "@observablehq/plot";

/** @typedef {"circle" | "square" | "triangle" | "diamond2" | "cross" | "star" | "wye"} DotShape */
/** @typedef {DotShape | "line" | "dashed" | "band" | "bar" | "ring"} Shape */
/** @typedef {{label: string, color: string, shape: Shape}} Key One entry of a legend. */
/** @typedef {{x: number, y: number, text: () => string}} Tip What a tooltip says of one point. */

/**
 * @typedef {object} Chart
 * @property {string} title
 * @property {string} [caption]
 * @property {Key[]} legend
 * @property {object[]} rows What is drawn, for the CSV download. Without rows, `whyEmpty` is shown.
 * @property {string} [whyEmpty]
 * @property {Tip[]} tips In the order that the arrow keys go through them.
 * @property {"x" | "y"} [tipsAlong] The axis along which the pointer picks a tip, if not both.
 * @property {(width: number) => PlotOptions} options
 */

/** @typedef {Pick<Chart, "title" | "caption" | "whyEmpty">} Wording */

/** The colours of tokens.css, which readers with any common colour blindness can tell apart. */
export const COLOR = {
  ink: "var(--ink)",
  muted: "var(--muted)",
  grey: "var(--grey)",
  blue: "var(--blue)",
  sky: "var(--sky)",
  green: "var(--green)",
  purple: "var(--purple)",
  core: "var(--vermilion)",
  pseudoCore: "var(--amber)",
};

/** How strongly an error band is filled, in a chart and in its legend. */
export const BAND_OPACITY = 0.25;

/**
 * Colours and shapes for series that have none by meaning.
 * @type {Omit<Key, "label">[]}
 */
export const SERIES_STYLES = [
  { color: COLOR.blue, shape: "circle" },
  { color: COLOR.core, shape: "square" },
  { color: COLOR.green, shape: "triangle" },
  { color: COLOR.purple, shape: "diamond2" },
  { color: COLOR.pseudoCore, shape: "cross" },
  { color: COLOR.sky, shape: "star" },
  { color: COLOR.ink, shape: "wye" },
];

/**
 * Past the last style the colours repeat, each with another shape.
 * @param {number} index
 */
export function styleAt(index) {
  const { length } = SERIES_STYLES;
  const { shape } = SERIES_STYLES[(index + Math.floor(index / length)) % length];
  return { color: SERIES_STYLES[index % length].color, shape };
}

/**
 * @param {Chart} chart
 * @param {number} width
 * @returns {Element & Plot}
 */
export function draw(chart, width) {
  return plot({
    width,
    height: Math.round(Math.min(360, Math.max(240, 0.58 * width))),
    marginTop: 14,
    marginRight: 18,
    marginBottom: 44,
    marginLeft: 62,
    style: { fontFamily: "inherit", fontSize: "12px", overflow: "visible" },
    ...chart.options(width),
  });
}
