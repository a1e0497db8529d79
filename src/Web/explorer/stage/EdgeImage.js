// A large network's edges as one image under its nodes. Drawing them in each frame would block the page, so a worker
// paints them once the view is at rest, and until then the last image moves along with the camera.

/** @import { Frame, Scene } from "../scene/marks.js" */
/** @import { EdgePicture } from "./paintEdges.js" */
import { endsOf } from "../layout/forceLayout.js";
import { lineMagnification, spotOf } from "../scene/marks.js";

/** @typedef {{scene: Scene, frame: Frame}} Sight */

const REST_MS = 150;

export class EdgeImage {
  #canvas = document.createElement("canvas");
  #worker = new Worker("assets/edge-worker.js", { type: "module" });
  #ends;
  #widths;
  #onPainted;
  #timer = 0;
  /** @type {Sight | undefined} */ #wanted;
  /** @type {Sight | undefined} */ #painting;
  /** @type {Sight | undefined} */ #painted;

  /**
   * @param {HTMLElement} container The image goes under what is in it.
   * @param {Scene} scene Later scenes must have the same network and edges.
   * @param {() => void} onPainted Is called when the image has caught up with the view.
   */
  constructor(container, { network: { picture }, edges }, onPainted) {
    this.#ends = endsOf(picture.edges);
    this.#widths = new Float32Array(picture.edges.length).map((_, edge) => edges.widthOf(edge));
    this.#onPainted = onPainted;
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#canvas.className = "edge-image";
    container.prepend(this.#canvas);
  }

  /** @param {Sight | undefined} sight Without one, as while the nodes move, no edges are shown. */
  follow(sight) {
    this.#wanted = sight;
    this.#place();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#catchUp(), REST_MS);
  }

  kill() {
    clearTimeout(this.#timer);
    this.#worker.terminate();
    this.#canvas.remove();
  }

  #catchUp() {
    if (!this.#wanted || this.#painting) {
      return;
    }
    if (this.#painted && hasSameEdges(this.#painted, this.#wanted) && hasSameView(this.#painted, this.#wanted)) {
      this.#onPainted();
    } else {
      this.#painting = this.#wanted;
      this.#worker.postMessage(this.#pictureOf(this.#wanted));
    }
  }

  /** @param {ImageBitmap} bitmap */
  #receive(bitmap) {
    [this.#painted, this.#painting] = [this.#painting, undefined];
    Object.assign(this.#canvas, { width: bitmap.width, height: bitmap.height });
    this.#canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(bitmap);
    this.follow(this.#wanted);
  }

  #place() {
    const [painted, wanted] = [this.#painted, this.#wanted];
    const isCurrent = painted && wanted && hasSameEdges(painted, wanted);
    this.#canvas.hidden = !isCurrent;
    if (isCurrent) {
      const [before, after] = [cameraOf(painted.frame), cameraOf(wanted.frame)];
      const scale = after.zoom / before.zoom;
      Object.assign(this.#canvas.style, {
        width: `${painted.frame.width}px`,
        height: `${painted.frame.height}px`,
        transform: `translate(${after.x - scale * before.x}px, ${after.y - scale * before.y}px) scale(${scale})`,
      });
    }
  }

  /**
   * @param {Sight} sight
   * @returns {EdgePicture}
   */
  #pictureOf({ scene, frame }) {
    const spots = new Float32Array(3 * scene.network.labels.length).fill(Number.NaN);
    for (const node of scene.nodes.ranked) {
      const { x, y, radius } = spotOf(node, scene, frame);
      spots.set([x, y, radius], 3 * node);
    }
    const magnification = lineMagnification(frame);
    return {
      size: { width: frame.width, height: frame.height },
      pixelRatio: devicePixelRatio,
      spots,
      ends: this.#ends,
      widths: this.#widths.map((width) => width * magnification),
      style: { color: scene.edges.color, opacity: scene.edges.opacity, hasArrows: scene.network.picture.directed },
    };
  }
}

/** @param {Frame} frame */
function cameraOf({ project }) {
  const origin = project(0, 0);
  return { ...origin, zoom: project(1, 0).x - origin.x };
}

/**
 * Nodes are hidden only by peeling, so their number tells which they are.
 * @param {Sight} a
 * @param {Sight} b
 */
const hasSameEdges = (a, b) =>
  a.frame.positions === b.frame.positions && a.scene.nodes.ranked.length === b.scene.nodes.ranked.length;

/**
 * The nodes' sizes count too, since an arrow ends at its target's rim.
 * @param {Sight} a
 * @param {Sight} b
 */
function hasSameView(a, b) {
  const viewOf = (/** @type {Sight} */ { frame }) => JSON.stringify([cameraOf(frame), frame.width, frame.height]);
  return viewOf(a) === viewOf(b) && a.scene.nodes.radii.every((radius, node) => radius === b.scene.nodes.radii[node]);
}
