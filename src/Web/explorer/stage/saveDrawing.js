/** @import { Frame, Scene } from "../scene/marks.js" */
import { saveFile } from "../../ui/save.js";
import { drawSvg, svgFile } from "../scene/svg.js";

const PNG_SCALE = 3;

/**
 * Saves what is in sight, with its title, legend and notes.
 * @param {"svg" | "png"} format
 * @param {Scene} scene
 * @param {Frame} frame
 * @param {{title: string, notes: string[]}} caption
 * @param {string} name The file's.
 */
export async function saveDrawing(format, scene, frame, caption, name) {
  const file = svgFile(drawSvg(scene, frame, caption));
  saveFile(format === "svg" ? file : await toPng(file), name, format);
}

/**
 * @param {Blob} svg
 * @returns {Promise<Blob>}
 */
async function toPng(svg) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob();
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
