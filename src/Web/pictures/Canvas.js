import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useWidth } from "../ui/hooks.js";
import { html } from "../ui/html.js";
import { Icon } from "../ui/Icon.js";
import { saveFile } from "../ui/save.js";
import { resolveColor, theme } from "../ui/theme.js";

/** @typedef {Record<"surface" | "ink" | "muted" | "grey" | "grid" | "blue" | "vermilion" | "amber", string>} Inks */

/**
 * A node on a canvas whose origin is its centre, in CSS pixels.
 * @typedef {{x: number, y: number, radius: number}} Spot
 */

const TOKENS = ["surface", "ink", "muted", "grey", "grid", "blue", "vermilion", "amber"];
const LARGEST = 660;
const REACH = 8;

/** The theme's colours in a form that a canvas takes. */
export function useInks() {
  const scheme = theme.value;
  return useMemo(
    () => /** @type {Inks} */ (Object.fromEntries(TOKENS.map((token) => [token, resolveColor(token, scheme)]))),
    [scheme],
  );
}

/**
 * Clears a canvas to a sharp square with the origin in its centre.
 * @param {HTMLCanvasElement} canvas
 * @param {number} size
 */
export function prepare(canvas, size) {
  const ratio = Math.max(2, devicePixelRatio);
  canvas.width = canvas.height = Math.round(size * ratio);
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.setTransform(ratio, 0, 0, ratio, canvas.width / 2, canvas.height / 2);
  context.lineCap = "round";
  return context;
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Spot} spot
 * @param {string} color
 * @param {number} [radius]
 */
export function disc(context, spot, color, radius = spot.radius) {
  context.fillStyle = color;
  context.beginPath();
  context.arc(spot.x, spot.y, radius, 0, 2 * Math.PI);
  context.fill();
}

/**
 * The first `share` of a line.
 * @param {CanvasRenderingContext2D} context
 * @param {Spot} from
 * @param {Spot} to
 */
export function link(context, from, to, share = 1) {
  context.beginPath();
  context.moveTo(from.x, from.y);
  context.lineTo(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
  context.stroke();
}

/**
 * A square picture of nodes, with a tooltip on the one under the pointer.
 * @param {object} props
 * @param {string} props.label
 * @param {(context: CanvasRenderingContext2D, size: number) => Spot[]} props.paint Returns where it put the nodes.
 * @param {(node: number) => string[]} props.describe
 */
export function Canvas({ label, paint, describe }) {
  const { ref, width } = useWidth();
  const { surface } = useInks();
  const size = Math.min(width, LARGEST);
  const canvas = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  const spots = useRef(/** @type {Spot[]} */ ([]));
  const [hovered, setHovered] = useState(-1);

  useLayoutEffect(() => {
    if (size > 0 && canvas.current) {
      const context = prepare(canvas.current, size);
      context.fillStyle = surface;
      context.fillRect(-size / 2, -size / 2, size, size);
      spots.current = paint(context, size);
      setHovered(-1);
    }
  }, [paint, size, surface]);

  /** @param {PointerEvent} event */
  function hover({ offsetX, offsetY }) {
    const distances = spots.current.map(
      (spot) => Math.hypot(spot.x + size / 2 - offsetX, spot.y + size / 2 - offsetY) - spot.radius,
    );
    setHovered(distances.indexOf(distances.reduce((least, distance) => Math.min(least, distance), REACH)));
  }

  function savePng() {
    canvas.current?.toBlob((png) => png && saveFile(png, label, "png"));
  }

  const spot = spots.current[hovered];
  return html`
    <div class="canvas-holder" ref=${ref}>
      <div class="canvas" style=${{ width: `${size}px`, height: `${size}px` }} onPointerLeave=${() => setHovered(-1)}>
        <canvas ref=${canvas} role="img" aria-label=${label} onPointerMove=${hover} />
        ${spot && html`<${NodeTip} spot=${spot} size=${size} lines=${describe(hovered)} />`}
      </div>
      <button class="button small quiet" aria-label="Download the picture as PNG" onClick=${savePng}>
        <${Icon} name="download" />PNG
      </button>
    </div>`;
}

/** @param {{spot: Spot, size: number, lines: string[]}} props */
function NodeTip({ spot, size, lines }) {
  const place = { left: `${spot.x + size / 2}px`, top: `${spot.y + size / 2}px` };
  return html`
    <div class="node-tip ${spot.x > 0 ? "leftward" : ""}" style=${place}>
      ${lines.map((line) => html`<div>${line}</div>`)}
    </div>`;
}
