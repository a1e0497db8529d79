/** @import { Spot } from "../../pictures/Canvas.js" */

/** @param {number} width The line's. */
export const headLengthOf = (width) => 4 + 2 * width;

/**
 * The corners of a line that ends at the rim of its target, in a head of this length.
 * @param {Spot} from
 * @param {Spot} to
 * @param {number} share How much of it is drawn.
 * @param {number} headLength
 */
export function shapeOfLine(from, to, share, headLength) {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [alongX, alongY] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const at = (/** @type {number} */ distance, aside = 0) => ({
    x: from.x + distance * alongX - aside * alongY,
    y: from.y + distance * alongY + aside * alongX,
  });
  const tip = share * Math.max(0, length - to.radius);
  const neck = Math.max(0, tip - headLength);
  const halfWidth = 0.38 * (tip - neck);
  return {
    shaft: [at(0), at(neck)],
    head: headLength > 0 ? [at(tip), at(neck, halfWidth), at(neck, -halfWidth)] : [],
  };
}
