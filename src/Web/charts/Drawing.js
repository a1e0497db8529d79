/** @import { Plot } from "@observablehq/plot" */
/** @import { Chart, Tip } from "./chart.js" */
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useWidth } from "../ui/hooks.js";
import { html } from "../ui/html.js";
import { draw } from "./chart.js";

/** @typedef {{left: number, top: number, text: Tip["text"]}} PlacedTip */

const POINTER_REACH = 60;

/** @type {Record<string, (index: number, count: number) => number>} */
const KEY_MOVES = {
  ArrowRight: (index) => index + 1,
  ArrowDown: (index) => index + 1,
  ArrowLeft: (index) => index - 1,
  ArrowUp: (index) => index - 1,
  PageDown: (index) => index + 10,
  PageUp: (index) => index - 10,
  Home: () => 0,
  End: (_, count) => count - 1,
};

/**
 * A chart at the width that it has room for, with a tooltip that follows a mouse, a finger or the arrow keys.
 * @param {{chart: Chart}} props
 */
export function Drawing({ chart }) {
  const { ref, width } = useWidth();
  const tips = useRef(/** @type {PlacedTip[]} */ ([]));
  const [shown, setShown] = useState(-1);

  useLayoutEffect(() => {
    if (width > 0) {
      const svg = draw(chart, width);
      svg.setAttribute("aria-hidden", "true");
      ref.current?.replaceChildren(svg);
      tips.current = place(chart.tips, svg);
      setShown(-1);
    }
  }, [chart, width]);

  /** @param {PointerEvent & {currentTarget: HTMLElement}} event */
  function point({ clientX, clientY, currentTarget }) {
    const corner = currentTarget.getBoundingClientRect();
    setShown(nearest(tips.current, clientX - corner.left, clientY - corner.top, chart.tipsAlong));
  }

  /** @param {KeyboardEvent} event */
  function step(event) {
    const count = tips.current.length;
    const move = KEY_MOVES[event.key];
    if (move) {
      event.preventDefault();
      setShown((index) => Math.max(0, Math.min(count - 1, move(index, count))));
    } else if (event.key === "Escape") {
      setShown(-1);
    }
  }

  // A finger leaves as soon as it is lifted, so its tooltip stays until the focus moves on.
  const leave = (/** @type {PointerEvent} */ event) => event.pointerType === "mouse" && setShown(-1);
  const tip = tips.current[shown];
  return html`
    <div
      class="chart"
      role="application"
      tabindex="0"
      aria-label="Chart: ${chart.title}. The arrow keys read out its values."
      onPointerDown=${point}
      onPointerMove=${point}
      onPointerLeave=${leave}
      onKeyDown=${step}
      onBlur=${() => setShown(-1)}
    >
      <div class="drawing" ref=${ref}></div>
      <div aria-live="polite">${tip && html`<${Tooltip} tip=${tip} width=${width} />`}</div>
    </div>`;
}

/** @param {{tip: PlacedTip, width: number}} props */
function Tooltip({ tip: { left, top, text }, width }) {
  // Shifted by the share of the width to its left, the box never leaves the chart.
  const translate = `${(-100 * left) / width}% ${top > 110 ? "calc(-100% - 12px)" : "12px"}`;
  return html`
    <span class="tip-point" style=${{ left: `${left}px`, top: `${top}px` }}></span>
    <p class="tip" role="tooltip" style=${{ left: `${left}px`, top: `${top}px`, translate }}>${text()}</p>`;
}

/**
 * @param {Tip[]} tips
 * @param {Plot} plot
 * @returns {PlacedTip[]}
 */
function place(tips, plot) {
  const [across, up] = [plot.scale("x"), plot.scale("y")];
  return tips.map(({ x, y, text }) => ({ left: across?.apply(x), top: up?.apply(y), text }));
}

/**
 * The position of the tip nearest to a pixel, or -1 if none is within reach.
 * @param {PlacedTip[]} tips
 * @param {number} left
 * @param {number} top
 * @param {Chart["tipsAlong"]} along
 */
function nearest(tips, left, top, along) {
  const [acrossWeight, upWeight] = [along === "y" ? 0.01 : 1, along === "x" ? 0.01 : 1];
  let best = { index: -1, distance: POINTER_REACH };
  for (const [index, tip] of tips.entries()) {
    const distance = Math.hypot(acrossWeight * (tip.left - left), upWeight * (tip.top - top));
    if (distance < best.distance) {
      best = { index, distance };
    }
  }
  return best.index;
}
