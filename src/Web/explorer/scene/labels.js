/** @import { Spot } from "../../pictures/Canvas.js" */

/**
 * A line of text, centred on y.
 * @typedef {{text: string, x: number, y: number, anchor?: "middle", isBold?: boolean, color?: string}} TextMark
 */

/** @typedef {{left: number, right: number, y: number}} Box */

export const FONT = "Helvetica, Arial, sans-serif";
export const FONT_SIZE = 12;

const LONGEST = 28;
const PIXELS_PER_LABEL = 9000;
// Where more nodes than this share a label's room, a label could not be told from its neighbours' anyway.
const CROWDED = 40;

/** @type {CanvasRenderingContext2D | undefined} */
let ruler;

/** @param {string} text */
export function widthOf(text) {
  ruler ??= Object.assign(/** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d")), {
    font: `${FONT_SIZE}px ${FONT}`,
  });
  return ruler.measureText(text).width;
}

/**
 * Names nodes in turn while there is room. Zooming in makes room for more.
 * @param {Set<number>} candidates
 * @param {string[]} labels
 * @param {(node: number) => Spot} spotAt
 * @param {Set<number>} bold
 * @param {{width: number, height: number}} frame
 * @returns {TextMark[]}
 */
export function placeLabels(candidates, labels, spotAt, bold, { width, height }) {
  const visible = [...candidates]
    .map((node) => ({ node, spot: spotAt(node) }))
    .filter(({ spot: { x, y } }) => x > 0 && x < width && y > 0 && y < height);
  const room = (width * height) / PIXELS_PER_LABEL;
  const isCrowded = visible.length > 4 * room;
  const most = isCrowded ? bold.size + room / 3 : 2 * room;
  const gap = isCrowded ? 18 : 3;

  const taken = /** @type {Box[]} */ ([]);
  const marks = /** @type {TextMark[]} */ ([]);
  for (const { node, spot } of visible.slice(0, CROWDED * room)) {
    const text = shorten(labels[node]);
    const isBold = bold.has(node);
    const box = boxesBeside(spot, widthOf(text), isBold ? 7 : 3).find(
      (place) =>
        place.left > 0 && place.right < width && !taken.some((other) => overlap(place, other, isBold ? 1 : gap)),
    );
    if (box && marks.push({ text, x: box.left, y: box.y, isBold }) >= most) {
      break;
    }
    if (box) {
      taken.push(box, { left: spot.x - spot.radius, right: spot.x + spot.radius, y: spot.y });
    }
  }
  return marks;
}

/**
 * @param {Spot} spot
 * @param {number} width
 * @param {number} offset
 * @returns {Box[]}
 */
function boxesBeside({ x, y, radius }, width, offset) {
  const reach = radius + offset;
  return [
    { left: x + reach, right: x + reach + width, y },
    { left: x - reach - width, right: x - reach, y },
  ];
}

/**
 * @param {Box} a
 * @param {Box} b
 * @param {number} gap
 */
const overlap = (a, b, gap) =>
  a.left < b.right + gap && b.left < a.right + gap && Math.abs(a.y - b.y) < FONT_SIZE + gap;

/** @param {string} label */
export function shorten(label) {
  const letters = [...label];
  return letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join("")}…` : label;
}
