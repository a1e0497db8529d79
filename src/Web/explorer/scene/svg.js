// A scene as an SVG that stands alone, in plain colours.

/** @import { Frame, Mark, Scene } from "./marks.js" */
/** @import { Key, Palette } from "./scales.js" */
import { render } from "preact";
import { html } from "../../ui/html.js";
import { FONT, FONT_SIZE, shorten, widthOf } from "./labels.js";
import { circle, networkMarks, overlayMarks, RIM_DARKNESS, RIM_WIDTH } from "./marks.js";

/**
 * The light theme of tokens.css, for files, which have no style sheet.
 * @type {Palette}
 */
export const PAPER = {
  surface: "#ffffff",
  ink: "#1d2329",
  muted: "#5a636d",
  grey: "#98a0a9",
  grid: "#ebebe9",
  blue: "#0072b2",
  vermilion: "#cc4a00",
  amber: "#e69f00",
  isDark: false,
};

const MARGIN = 16;
const LINE = 24;
const RAMP_WIDTH = 120;

/** @param {Scene} scene */
export const keysOf = ({ nodes, edges, focus, hasSeeds }) => [
  ...(focus?.keys ? [...focus.keys, ...nodes.keys.slice(1)] : nodes.keys),
  ...edges.keys,
  ...(hasSeeds && !focus ? [{ title: "The best seeds are ringed", dots: [] }] : []),
];

/**
 * @param {Scene} scene
 * @param {Frame} frame
 * @param {{title?: string, notes: string[]}} [caption] With one, the legend stands below the drawing too.
 * @returns {SVGSVGElement}
 */
export function drawSvg(scene, frame, caption) {
  const { palette } = scene;
  const { width } = frame;
  const footer = caption ? footerMarks(scene, frame, caption) : { marks: [], height: frame.height };
  const draw = (/** @type {Mark[]} */ marks) => marks.flatMap((mark) => element(mark, palette));
  const holder = document.createElement("div");
  render(
    html`
      <svg width=${width} height=${footer.height} viewBox="0 0 ${width} ${footer.height}" font-family=${FONT}
        font-size=${FONT_SIZE} stroke-linejoin="round">
        <rect width=${width} height=${footer.height} fill=${palette.surface} />
        <svg width=${width} height=${frame.height}>
          ${draw(networkMarks(scene, frame))}
          ${draw(overlayMarks(scene, frame))}
        </svg>
        ${draw(footer.marks)}
      </svg>`,
    holder,
  );
  return /** @type {SVGSVGElement} */ (holder.children[0]);
}

/** @param {SVGSVGElement} svg */
export const svgFile = (svg) => new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });

/**
 * @param {Mark} mark
 * @param {Palette} palette
 */
function element(mark, palette) {
  if ("d" in mark) {
    const { d, fill, stroke, width, opacity, hasRim } = mark;
    const rim = hasRim && { stroke: "black", "stroke-width": RIM_WIDTH, "stroke-opacity": RIM_DARKNESS };
    return stroke
      ? html`<path d=${d} fill="none" stroke=${stroke} stroke-width=${width} stroke-opacity=${opacity} />`
      : html`<path d=${d} fill=${fill} fill-opacity=${opacity} ...${rim} />`;
  }
  const { x, y, anchor, isBold, color = palette.ink } = mark;
  // XML cannot hold control characters.
  const text = mark.text.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, " ");
  return html`
    <text x=${x.toFixed(1)} y=${(y + 4).toFixed(1)} text-anchor=${anchor} font-weight=${isBold ? 700 : undefined}
      fill=${color} stroke=${palette.surface} stroke-width="3" paint-order="stroke">${text}</text>`;
}

/**
 * The title, the legend and the notes, flowed into lines below the drawing.
 * @param {Scene} scene
 * @param {Frame} frame
 * @param {{title?: string, notes: string[]}} caption
 */
function footerMarks(scene, frame, { title, notes }) {
  const rows = [
    ...(title ? [wordsOf(title, true)] : []),
    ...keysOf(scene).map((key) => keyPieces(key, scene.palette)),
    ...notes.map((note) => wordsOf(note, false)),
  ];
  const marks = /** @type {Mark[]} */ ([]);
  let y = frame.height - LINE / 2;
  for (const pieces of rows) {
    const padding = Math.max(0, ...pieces.map(({ height = 0 }) => (height - LINE) / 2));
    y += padding;
    let x = Infinity;
    for (const piece of pieces) {
      if (x + piece.width > frame.width - MARGIN) {
        [x, y] = [MARGIN, y + LINE];
      }
      marks.push(...piece.at(x, y));
      x += piece.width;
    }
    y += padding;
  }
  return { marks, height: y + LINE };

  /**
   * @param {string} sentence
   * @param {boolean} isBold
   */
  function wordsOf(sentence, isBold) {
    const perLine = Math.floor((frame.width - 2 * MARGIN) / 6.4);
    const lines = sentence.match(new RegExp(`\\S.{0,${perLine}}(?=\\s|$)|\\S{1,${perLine}}`, "gu")) ?? [];
    return lines.map((line) => ({ ...textPiece(line, isBold), width: frame.width }));
  }
}

/** @typedef {{width: number, height?: number, at: (x: number, y: number) => Mark[]}} Piece */

/**
 * @param {string} text
 * @returns {Piece}
 */
const textPiece = (text, isBold = false) => ({
  width: widthOf(text) * (isBold ? 1.1 : 1) + 10,
  at: (x, y) => [{ text, x, y, isBold }],
});

/**
 * @param {Key} key
 * @param {Palette} palette
 * @returns {Piece[]}
 */
function keyPieces({ title, dots, ramp }, palette) {
  const swatches = dots.map(({ label, color = palette.grey, radius = 5 }) => {
    const text = textPiece(shorten(label));
    const indent = 2 * radius + 5;
    /** @type {Piece["at"]} */
    const at = (x, y) => [{ d: circle({ x: x + radius, y, radius }), fill: color }, ...text.at(x + indent, y)];
    return { width: indent + text.width + 4, height: 2 * radius + 6, at };
  });
  const bar = ramp ? [textPiece(ramp.low), rampPiece(ramp.colors), textPiece(ramp.high)] : [];
  return [textPiece(title, true), ...bar, ...swatches];
}

/**
 * @param {string[]} colors
 * @returns {Piece}
 */
function rampPiece(colors) {
  const step = RAMP_WIDTH / colors.length;
  return {
    width: RAMP_WIDTH + 10,
    at: (x, y) => colors.map((fill, i) => ({ d: `M${x + i * step} ${y - 5}h${step + 1}v10h${-step - 1}z`, fill })),
  };
}
