import { headLengthOf, shapeOfLine } from "../scene/lines.js";

/**
 * All that the worker needs, in flat arrays, which are quick to send.
 * @typedef {object} EdgePicture
 * @property {{width: number, height: number}} size In CSS pixels, as all lengths here are.
 * @property {number} pixelRatio
 * @property {Float32Array} spots Node v's x, y and radius start at 3v. A hidden node's x is NaN.
 * @property {Int32Array} ends Edge e runs from ends[2e] to ends[2e + 1].
 * @property {Float32Array} widths
 * @property {{color: string, opacity: number, hasArrows: boolean}} style
 */

// Where edges pile up into a solid patch, the nodes must still stand out from it.
const MOST_OPAQUE = 0.55;

/** @param {EdgePicture} picture */
export function paintEdges({ size, pixelRatio, spots, ends, widths, style }) {
  const canvas = new OffscreenCanvas(Math.ceil(size.width * pixelRatio), Math.ceil(size.height * pixelRatio));
  // This keeps the work on the worker's own core. On the graphics card, it would hold up the page's frames.
  const options = { willReadFrequently: true };
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d", options));
  context.scale(pixelRatio, pixelRatio);
  context.globalAlpha = style.opacity / MOST_OPAQUE;
  const spotOf = (/** @type {number} */ v) => ({ x: spots[3 * v], y: spots[3 * v + 1], radius: spots[3 * v + 2] });

  for (const [edge, width] of widths.entries()) {
    const [from, to] = [spotOf(ends[2 * edge]), spotOf(ends[2 * edge + 1])];
    if (misses(from.x, to.x, size.width) || misses(from.y, to.y, size.height)) {
      continue;
    }
    const { shaft, head } = shapeOfLine(from, to, 1, style.hasArrows ? headLengthOf(width) : 0);
    context.lineWidth = width;
    trace(context, shaft).stroke();
    if (head.length > 0) {
      trace(context, head).fill();
    }
  }

  // The lines are coloured last. Rounding to 8 bits would shift the hue of so faint a colour with each layer.
  Object.assign(context, { globalAlpha: MOST_OPAQUE, globalCompositeOperation: "source-in", fillStyle: style.color });
  context.fillRect(0, 0, size.width, size.height);
  return canvas.transferToImageBitmap();
}

/**
 * Whether the stretch from a to b lies outside that from 0 to `extent`, as it does if either is NaN.
 * @param {number} a
 * @param {number} b
 * @param {number} extent
 */
const misses = (a, b, extent) => !(Math.max(a, b) >= 0 && Math.min(a, b) <= extent);

/**
 * @param {OffscreenCanvasRenderingContext2D} context
 * @param {{x: number, y: number}[]} corners
 */
function trace(context, corners) {
  context.beginPath();
  for (const { x, y } of corners) {
    context.lineTo(x, y);
  }
  return context;
}
