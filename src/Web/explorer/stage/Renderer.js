// Sigma draws the nodes and edges and moves the camera. Labels and the focus are painted on a canvas above it, so that
// a click or a frame of a cascade costs as much as what it shows, however large the graph. Where there are too many
// edges for sigma, they are an image below it.

/** @import { Frame, Scene } from "../scene/marks.js" */
/** @import { CameraState } from "sigma/types" */
import { MultiDirectedGraph } from "graphology";
import Sigma from "sigma";
import { extremityArrow, layerFill, layerPlain, pathLine } from "sigma/rendering";
import { FAINT_OPACITY, overlayMarks, RIM_DARKNESS } from "../scene/marks.js";
import { EdgeImage } from "./EdgeImage.js";
import { paintMarks } from "./paintMarks.js";

/**
 * @typedef {object} Listeners
 * @property {(node: number | undefined) => void} onClick
 * @property {(node: number | undefined) => void} onHover
 * @property {(camera: CameraState) => void} onCamera
 * @property {() => void} onDrawn Once the nodes are at rest and all the edges are in.
 */

// Sigma softens an edge inward, which thins it by about this many pixels.
const FEATHER = 0.6;
// Above the level of the largest dot.
const LEVELS_PER_TIER = 100;
const GLIDE_MS = 260;
const MOST_GLIDING_NODES = 5000;

/** How many edges sigma can take in without a pause, and draw many times a second. */
const MOVABLE_EDGES = { hardware: 20_000, software: 3000 };

/** A darker rim keeps overlapping nodes apart. The smallest have none, or they would be all rim. */
const RIMMED_FILL = `
vec4 layer_fill(vec4 v_fillColor) {
  float rim = smoothstep(-1.6 * context.pixelToUV, -0.6 * context.pixelToUV, context.sdf);
  rim *= smoothstep(2.0, 4.0, 1.0 / context.pixelToUV);
  return vec4(v_fillColor.rgb * (1.0 - ${RIM_DARKNESS} * rim), v_fillColor.a);
}`;

/** Sigma would redraw every node when the pointer enters or leaves one, though only the overlay shows that. */
class SigmaWithoutHoverState extends Sigma {
  setNodeState() {
    return this;
  }
}

export class Renderer {
  #graph = new MultiDirectedGraph();
  #sigma;
  #overlay;
  #listeners;
  #scene;
  #positions;
  #target;
  #isSettled = false;
  #edgeImage;
  #glides;
  #skipsStages;
  #nextFrame = 0;
  #glide = { from: new Float32Array(), start: 0 };

  /**
   * @param {HTMLElement} container
   * @param {Scene} scene Later scenes must have the same network and edges.
   * @param {Float32Array} positions
   * @param {"hardware" | "software"} support
   * @param {Listeners} listeners
   */
  constructor(container, scene, positions, support, listeners) {
    const { edges, nodes, directed } = scene.network.picture;
    this.#scene = scene;
    this.#positions = this.#target = positions;
    this.#listeners = listeners;
    // In software, a frame of so many nodes holds up the page, so only the start and the end of a layout are drawn.
    this.#skipsStages = support === "software" && nodes.length > MOST_GLIDING_NODES;
    this.#glides =
      support === "hardware" && nodes.length <= MOST_GLIDING_NODES && !matchMedia("(prefers-reduced-motion)").matches;
    for (const node of nodes.keys()) {
      this.#graph.addNode(node, this.#attributesOf(node));
    }
    const isHeavy = edges.length > MOVABLE_EDGES[support];
    for (const [edge, ends] of isHeavy ? [] : edges.entries()) {
      this.#graph.addEdgeWithKey(edge, ...ends, { size: scene.edges.widthOf(edge) + FEATHER });
    }

    const isByTouch = matchMedia("(pointer: coarse)").matches;
    const arrows = { extremities: [extremityArrow({ lengthRatio: 5.5, widthRatio: 4 })], defaultHead: "arrow" };
    this.#sigma = new SigmaWithoutHoverState(this.#graph, container, {
      primitives: {
        nodes: { layers: [{ ...layerFill(), glsl: RIMMED_FILL }] },
        edges: { paths: [pathLine()], layers: [layerPlain()], ...(directed && arrows) },
      },
      styles: {
        nodes: {
          size: { attribute: "size" },
          color: { attribute: "color" },
          opacity: { attribute: "opacity" },
          zIndex: { attribute: "zIndex" },
          visibility: { attribute: "visibility" },
          cursor: "pointer",
        },
        edges: {
          size: { attribute: "size" },
          color: scene.edges.color,
          opacity: scene.edges.opacity,
          ...(directed && { head: "arrow" }),
        },
      },
      settings: {
        renderLabels: false,
        itemSizesReference: "screen",
        zoomToSizeRatioFunction: (ratio) => ratio ** 0.4,
        minEdgeThickness: 0.5,
        nodePickingPadding: isByTouch ? 8 : 3,
        minCameraRatio: 0.005,
        maxCameraRatio: 2,
        enableCameraRotation: false,
        gestureTarget: isByTouch ? "shared" : "graph",
        allowInvalidContainer: true,
      },
    });
    this.#overlay = this.#sigma.createCanvas("overlay", { style: { pointerEvents: "none" } });
    this.#edgeImage = isHeavy ? new EdgeImage(container, scene, listeners.onDrawn) : undefined;
    this.#sigma.on("afterRender", () => {
      this.#paintOverlay();
      this.#updateEdgeImage();
    });
    this.#sigma.on("clickNode", ({ node }) => listeners.onClick(Number(node)));
    this.#sigma.on("clickStage", () => listeners.onClick(undefined));
    this.#sigma.on("enterNode", ({ node }) => listeners.onHover(Number(node)));
    this.#sigma.on("leaveNode", () => listeners.onHover(undefined));
    this.camera.on("updated", listeners.onCamera);
  }

  get camera() {
    return this.#sigma.getCamera();
  }

  /** @returns {Frame} */
  get frame() {
    const origin = this.#sigma.graphToViewport({ x: 0, y: 0 });
    const zoom = this.#sigma.graphToViewport({ x: 1, y: 0 }).x - origin.x;
    return {
      ...this.#sigma.getDimensions(),
      positions: this.#positions,
      project: (x, y) => ({ x: origin.x + zoom * x, y: origin.y - zoom * y }),
      magnification: this.#sigma.scaleSize(1),
    };
  }

  /** @param {Scene} scene */
  show(scene) {
    const hasNewLook = scene.nodes !== this.#scene.nodes;
    this.#scene = scene;
    if (hasNewLook) {
      this.#updateNodes();
      this.#schedule();
    } else {
      this.#paintOverlay();
    }
  }

  /**
   * @param {Float32Array} positions
   * @param {boolean} isSettled
   */
  moveTo(positions, isSettled) {
    if (!isSettled && this.#skipsStages) {
      this.#isSettled = false;
      this.#updateEdgeImage();
      return;
    }
    this.#target = positions;
    this.#isSettled = isSettled;
    this.#glide = { from: this.#positions.slice(), start: performance.now() };
    this.#schedule();
  }

  /**
   * Pans to a node that is out of sight.
   * @param {number} node
   */
  reveal(node) {
    const { project, width, height } = this.frame;
    const place = { x: this.#positions[2 * node], y: this.#positions[2 * node + 1] };
    const { x, y } = project(place.x, place.y);
    if (x < 0 || x > width || y < 0 || y > height) {
      this.camera.animate(this.#sigma.graphToFramedGraph(place), { duration: GLIDE_MS });
    }
  }

  resize() {
    this.#sigma.resize().scheduleRender();
  }

  kill() {
    cancelAnimationFrame(this.#nextFrame);
    this.#edgeImage?.kill();
    this.#sigma.kill();
  }

  #schedule() {
    cancelAnimationFrame(this.#nextFrame);
    this.#nextFrame = requestAnimationFrame(() => this.#advance());
  }

  /** One frame's share of moving the nodes. */
  #advance() {
    if (this.#positions !== this.#target) {
      const { from, start } = this.#glide;
      const share = this.#glides ? (performance.now() - start) / GLIDE_MS : 1;
      const eased = share * (2 - share);
      this.#positions = share >= 1 ? this.#target : this.#target.map((to, i) => from[i] + eased * (to - from[i]));
      this.#updateNodes();
    }

    if (this.#positions !== this.#target) {
      this.#schedule();
    } else if (this.#edgeImage) {
      this.#updateEdgeImage();
    } else if (this.#isSettled) {
      this.#nextFrame = requestAnimationFrame(this.#listeners.onDrawn);
    }
  }

  #updateEdgeImage() {
    const isAtRest = this.#isSettled && this.#positions === this.#target;
    this.#edgeImage?.follow(isAtRest ? { scene: this.#scene, frame: this.frame } : undefined);
  }

  #updateNodes() {
    this.#graph.updateEachNodeAttributes((node) => this.#attributesOf(Number(node)));
  }

  /** @param {number} node */
  #attributesOf(node) {
    const { colors, radii, isShown, isFaint, tiers } = this.#scene.nodes;
    return {
      x: this.#positions[2 * node],
      y: this.#positions[2 * node + 1],
      size: radii[node],
      color: colors[node],
      opacity: isFaint[node] ? FAINT_OPACITY : 1,
      zIndex: LEVELS_PER_TIER * tiers[node] + Math.round(4 * radii[node]),
      visibility: isShown[node] ? "visible" : "hidden",
    };
  }

  #paintOverlay() {
    const { frame } = this;
    paintMarks(this.#overlay, frame, overlayMarks(this.#scene, frame), this.#scene.palette);
  }
}
