/** @import { Picture } from "../../api/types.js" */
/** @import { LayoutStep } from "./forceLayout.js" */
import { useEffect, useMemo, useState } from "preact/hooks";
import { ringLayout } from "../../pictures/ringLayout.js";
import { endsOf } from "./forceLayout.js";

/** @typedef {LayoutStep & {rings?: Map<number, number>}} Layout The rings give each shell's radius. */

const REMEMBERED = 4;

/** Settled layouts, so that a graph's page and its results share one. */
const settled = /** @type {Map<string, LayoutStep>} */ (new Map());

/**
 * Where the nodes are. Undefined until the worker's first answer.
 * @param {string} graphId
 * @param {Picture} picture
 * @param {"force" | "rings"} kind
 * @returns {Layout | undefined}
 */
export function useLayout(graphId, picture, kind) {
  const force = useForceLayout(graphId, picture, kind === "force");
  const rings = useMemo(() => (kind === "rings" ? inRings(picture) : undefined), [picture, kind]);
  return rings ?? force;
}

/**
 * @param {string} graphId
 * @param {Picture} picture
 * @param {boolean} isWanted
 */
function useForceLayout(graphId, picture, isWanted) {
  const key = useMemo(() => JSON.stringify([graphId, picture.nodes.map(({ node }) => node)]), [picture]);
  const [latest, setLatest] = useState(/** @type {{key?: string, step?: LayoutStep, failure?: Error}} */ ({}));

  useEffect(() => {
    if (!isWanted || settled.has(key)) {
      return;
    }
    const worker = new Worker("assets/layout-worker.js", { type: "module" });
    worker.onerror = () => setLatest({ failure: new Error("The layout could not be computed. Reload the page.") });
    worker.onmessage = ({ data: step }) => {
      if (step.progress === 1) {
        worker.terminate();
        remember(key, step);
      }
      setLatest({ key, step });
    };
    worker.postMessage({ nodeCount: picture.nodes.length, ends: endsOf(picture.edges) });
    return () => worker.terminate();
  }, [key, isWanted]);

  if (latest.failure) {
    throw latest.failure;
  }
  return settled.get(key) ?? (latest.key === key ? latest.step : undefined);
}

/**
 * @param {string} key
 * @param {LayoutStep} step
 */
function remember(key, step) {
  settled.set(key, step);
  for (const oldest of [...settled.keys()].slice(0, -REMEMBERED)) {
    settled.delete(oldest);
  }
}

/** @param {Picture} picture */
function inRings(picture) {
  const { places, radii } = ringLayout(picture);
  return { positions: Float32Array.from(places.flatMap(({ x, y }) => [x, y])), progress: 1, rings: radii };
}
