import { StillImage } from "./StillImage.js";

/** The view that draws the network in this browser. Sigma fails as it loads where there is no WebGL 2. */
export async function loadStage() {
  const support = webGlSupport();
  return { support, Drawing: support ? (await import("./Stage.js")).Stage : StillImage };
}

/** "hardware" or "software", or null where the browser has no WebGL 2. */
function webGlSupport() {
  const context = "WebGL2RenderingContext" in globalThis && document.createElement("canvas").getContext("webgl2");
  if (!context) {
    return null;
  }
  const names = context.getExtension("WEBGL_debug_renderer_info");
  const device = context.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER);
  context.getExtension("WEBGL_lose_context")?.loseContext();
  return /swiftshader|llvmpipe|software|basic render/i.test(device) ? "software" : "hardware";
}
