/** @import { Mark } from "../scene/marks.js" */
/** @import { Palette } from "../scene/scales.js" */
import { FONT, FONT_SIZE } from "../scene/labels.js";
import { RIM_DARKNESS, RIM_WIDTH } from "../scene/marks.js";

/**
 * Clears a canvas and paints marks on it.
 * @param {HTMLCanvasElement} canvas
 * @param {{width: number, height: number}} size In CSS pixels.
 * @param {Mark[]} marks
 * @param {Palette} palette
 */
export function paintMarks(canvas, { width, height }, marks, palette) {
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.scale(devicePixelRatio, devicePixelRatio);
  context.lineJoin = "round";
  context.textBaseline = "middle";

  for (const mark of marks) {
    if ("text" in mark) {
      context.globalAlpha = 1;
      context.font = `${mark.isBold ? 700 : 400} ${FONT_SIZE}px ${FONT}`;
      context.textAlign = mark.anchor === "middle" ? "center" : "left";
      Object.assign(context, { lineWidth: 3, strokeStyle: palette.surface, fillStyle: mark.color ?? palette.ink });
      context.strokeText(mark.text, mark.x, mark.y);
      context.fillText(mark.text, mark.x, mark.y);
    } else if (mark.stroke) {
      Object.assign(context, { globalAlpha: mark.opacity ?? 1, lineWidth: mark.width, strokeStyle: mark.stroke });
      context.stroke(new Path2D(mark.d));
    } else {
      Object.assign(context, { globalAlpha: mark.opacity ?? 1, fillStyle: mark.fill });
      const path = new Path2D(mark.d);
      context.fill(path);
      if (mark.hasRim) {
        Object.assign(context, { globalAlpha: RIM_DARKNESS, lineWidth: RIM_WIDTH, strokeStyle: "black" });
        context.stroke(path);
      }
    }
  }
}
