/** @import { Layout } from "../layout/useLayout.js" */
/** @import { Frame, Scene } from "../scene/marks.js" */
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { html } from "../../ui/html.js";
import { Renderer } from "./Renderer.js";

/**
 * @typedef {object} StageProps
 * @property {Scene} scene
 * @property {Layout} layout
 * @property {{width: number, height: number}} size
 * @property {string} label
 * @property {{current: (() => Frame) | undefined}} frame Is given the way to learn what is in sight.
 * @property {"hardware" | "software"} support
 * @property {number | undefined} selected
 * @property {string} camera Where it points: "x,y,ratio", or "" for the whole graph.
 * @property {(node: number | undefined) => void} onClick
 * @property {(node: number | undefined) => void} onHover
 * @property {(camera: string) => void} onCamera
 */

const WHOLE = { x: 0.5, y: 0.5, ratio: 1 };
const MOVE = { duration: 200 };
const CAMERA_REST_MS = 250;

/** @type {Record<string, [number, number]>} */
const PANS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/**
 * The drawing that can be zoomed, panned and clicked.
 * @param {StageProps} props
 */
export function Stage(props) {
  const { scene, layout, size, label, selected, camera } = props;
  const container = useRef(/** @type {HTMLElement | null} */ (null));
  const renderer = useRef(/** @type {Renderer | undefined} */ (undefined));
  const latest = useRef(props);
  latest.current = props;
  const [drawn, setDrawn] = useState(/** @type {unknown[]} */ ([]));

  useLayoutEffect(() => {
    let resting = 0;
    const made = new Renderer(/** @type {HTMLElement} */ (container.current), scene, layout.positions, props.support, {
      onClick: (node) => latest.current.onClick(node),
      onHover: (node) => latest.current.onHover(node),
      onDrawn: () => setDrawn(partsOf(latest.current)),
      onCamera: (state) => {
        clearTimeout(resting);
        resting = setTimeout(() => latest.current.onCamera(writeCamera(state)), CAMERA_REST_MS);
      },
    });
    renderer.current = made;
    props.frame.current = () => made.frame;
    return () => {
      clearTimeout(resting);
      made.kill();
    };
  }, [scene.edges]);

  useLayoutEffect(() => {
    const moving = renderer.current?.camera;
    if (moving && writeCamera(moving) !== camera) {
      moving.setState(readCamera(camera));
    }
  }, [camera, scene.edges]);
  useLayoutEffect(() => renderer.current?.show(scene), [scene]);
  useLayoutEffect(() => renderer.current?.moveTo(layout.positions, layout.progress === 1), [layout, scene.edges]);
  useLayoutEffect(() => renderer.current?.resize(), [size]);

  // An address that names both a node and a camera is shown as it was saved.
  const revealed = useRef(selected);
  useEffect(() => {
    if (selected !== undefined && selected !== revealed.current) {
      renderer.current?.reveal(selected);
    }
    revealed.current = selected;
  }, [selected]);

  const zoomIn = () => renderer.current?.camera.zoomIn(MOVE);
  const zoomOut = () => renderer.current?.camera.zoomOut(MOVE);
  const fit = () => renderer.current?.camera.reset(MOVE);

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const [right, up] = PANS[event.key] ?? [];
    const pan = () =>
      renderer.current?.camera.updateState(({ x, y, ratio }) => ({
        x: x + 0.1 * ratio * right,
        y: y + 0.1 * ratio * up,
      }));
    /** @type {Record<string, () => unknown>} */
    const actions = { "+": zoomIn, "=": zoomIn, "-": zoomOut, 0: fit, Escape: () => props.onClick(undefined) };
    const action = event.key in PANS ? pan : actions[event.key];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }

  /**
   * The wheel scrolls the page until the drawing has been clicked.
   * @param {WheelEvent} event
   */
  function guardWheel(event) {
    const isMeant = event.ctrlKey || document.fullscreenElement || document.activeElement === container.current;
    if (!isMeant) {
      event.stopPropagation();
    }
  }

  return html`
    <div
      class="stage-canvas"
      ref=${container}
      role="img"
      tabindex="0"
      aria-label="${label}. The arrow keys pan, and plus and minus zoom."
      aria-busy=${partsOf(props).some((part, i) => part !== drawn[i])}
      onKeyDown=${onKeyDown}
      onPointerDownCapture=${() => container.current?.focus({ preventScroll: true })}
      onWheelCapture=${guardWheel}
    />
    <p class="stage-hint" aria-hidden="true">Click the drawing, then scroll to zoom</p>
    <div class="stage-zoom">
      <button class="button small" aria-label="Zoom in" title="Zoom in" onClick=${zoomIn}>+</button>
      <button class="button small" aria-label="Zoom out" title="Zoom out" onClick=${zoomOut}>−</button>
      <button class="button small" title="Show the whole network" onClick=${fit}>Fit</button>
    </div>`;
}

/**
 * What takes time to draw.
 * @param {StageProps} props
 */
const partsOf = ({ layout, scene }) => [layout, scene.nodes, scene.edges];

/** @param {typeof WHOLE} state */
function writeCamera({ x, y, ratio }) {
  const text = [x, y, ratio].map((value) => Number(value.toFixed(4))).join(",");
  return text === Object.values(WHOLE).join(",") ? "" : text;
}

/** @param {string} text */
function readCamera(text) {
  const [x, y, ratio] = text.split(",").map(Number);
  return [x, y, ratio].every(Number.isFinite) && ratio > 0 ? { x, y, ratio } : WHOLE;
}
