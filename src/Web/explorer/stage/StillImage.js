/** @import { StageProps } from "./Stage.js" */
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { html } from "../../ui/html.js";
import { fittedFrame, nodeMarks, overlayMarks } from "../scene/marks.js";
import { EdgeImage } from "./EdgeImage.js";
import { paintMarks } from "./paintMarks.js";

const REACH = 6;

/**
 * Without WebGL: the whole network once it has settled. Nodes can be clicked, but the view does not move.
 * @param {StageProps} props
 */
export function StillImage({ scene, layout, size, label, frame: sight, onClick }) {
  const container = useRef(/** @type {HTMLElement | null} */ (null));
  const edges = useRef(/** @type {EdgeImage | undefined} */ (undefined));
  const [hasEdges, setHasEdges] = useState(false);
  const below = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  const above = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  const frame = useMemo(() => fittedFrame(layout.positions, size.width, size.height), [layout, size]);
  const isSettled = layout.progress === 1;
  sight.current = () => frame;

  useLayoutEffect(() => {
    const made = new EdgeImage(/** @type {HTMLElement} */ (container.current), scene, () => setHasEdges(true));
    edges.current = made;
    return () => made.kill();
  }, [scene.edges]);
  useLayoutEffect(() => {
    setHasEdges(false);
    edges.current?.follow(isSettled ? { scene, frame } : undefined);
    if (below.current) {
      paintMarks(below.current, frame, isSettled ? nodeMarks(scene, frame) : [], scene.palette);
    }
  }, [scene.nodes, scene.edges, frame]);
  useLayoutEffect(() => {
    if (above.current) {
      paintMarks(above.current, frame, isSettled ? overlayMarks(scene, frame) : [], scene.palette);
    }
  }, [scene, frame]);

  /** @param {MouseEvent} event */
  function pick({ offsetX, offsetY }) {
    const { ranked, radii } = scene.nodes;
    const gaps = ranked.map((node) => {
      const { x, y } = frame.project(frame.positions[2 * node], frame.positions[2 * node + 1]);
      return Math.hypot(x - offsetX, y - offsetY) - radii[node];
    });
    onClick(ranked[gaps.indexOf(gaps.reduce((least, gap) => Math.min(least, gap), REACH))]);
  }

  return html`
    <div class="stage-canvas" ref=${container} role="img" aria-label=${label} aria-busy=${!hasEdges} onClick=${pick}>
      <canvas ref=${below} />
      <canvas ref=${above} />
    </div>`;
}
