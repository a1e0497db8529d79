// Settles a force layout off the page's thread, and posts each stage of it.

import { forceLayout } from "./layout/forceLayout.js";

addEventListener("message", ({ data: { nodeCount, ends } }) => {
  for (const step of forceLayout(nodeCount, ends)) {
    postMessage(step);
  }
});
