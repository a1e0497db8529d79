// Paints a large network's edges off the page's thread, and posts each picture as a bitmap.

import { paintEdges } from "./stage/paintEdges.js";

addEventListener("message", ({ data }) => {
  const bitmap = paintEdges(data);
  postMessage(bitmap, { transfer: [bitmap] });
});
