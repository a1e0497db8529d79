/** @import { Layering, Picture } from "../api/types.js" */
/** @import { Key } from "../charts/chart.js" */
/** @import { Children } from "../ui/html.js" */
/** @import { Spot } from "./Canvas.js" */
/** @import { Move } from "./paintRings.js" */
import { useMemo } from "preact/hooks";
import { getPicture } from "../api/client.js";
import { Legend } from "../charts/Swatch.js";
import { shellGroups } from "../charts/shellCharts.js";
import { Notes } from "../ui/blocks.js";
import { capitalise, count, shellNoun } from "../ui/format.js";
import { html } from "../ui/html.js";
import { Canvas, prepare, useInks } from "./Canvas.js";
import { Player, usePlayback } from "./Player.js";
import { paintMoves, paintRings } from "./paintRings.js";
import { ringLayout } from "./ringLayout.js";

/**
 * A cascade or a walk to play on the rings.
 * @typedef {object} Story
 * @property {string} id
 * @property {string} unit What a step is called.
 * @property {{node: string, from: string | null, step: number}[]} moves In the order of their steps.
 * @property {(step: number) => string} describe
 */

/** Shells that stand out beside the core. @typedef {{label: string, shells: number[]}} Marked */

const SAMPLE_NODES = 2500;
const MOST_INCLUDED = 10_000;

/**
 * The server's sample of a graph, with these nodes in it.
 * @param {string} graphId
 * @param {Layering} layering
 * @param {string[]} [nodes]
 */
export function loadRings(graphId, layering, nodes = []) {
  const include = [...new Set(nodes)].slice(0, MOST_INCLUDED);
  const maxNodes = Math.max(SAMPLE_NODES, include.length + SAMPLE_NODES / 2);
  return getPicture(graphId, { view: "rings", layering, maxNodes: Math.min(maxNodes, MOST_INCLUDED), include });
}

/**
 * Shells as concentric rings. Its children stand beside the picture.
 * @param {{picture: Picture, layering: Layering, marked?: Marked, story?: Story, children?: Children}} props
 */
export function Rings({ picture, layering, marked, story, children }) {
  const inks = useInks();
  const layout = useMemo(() => ringLayout(picture), [picture]);
  const markedShells = marked?.shells.filter((shell) => shell !== picture.shells.at(-1)) ?? [];
  const isFaded = story !== undefined;

  // Thousands of edges are too slow to paint for every frame of a story.
  const backdrop = useMemo(() => {
    const painted = { size: 0, canvas: document.createElement("canvas"), spots: /** @type {Spot[]} */ ([]) };
    return (/** @type {number} */ size) => {
      if (painted.size !== size) {
        painted.spots = paintRings(prepare(painted.canvas, size), size, {
          picture,
          layout,
          markedShells,
          isFaded,
          inks,
        });
        painted.size = size;
      }
      return painted;
    };
  }, [layout, markedShells.join(), isFaded, inks]);

  const noun = shellNoun(layering);
  const groups = shellGroups(layering);
  const shown = [
    picture.shells.length > 1 && groups.other,
    marked && markedShells.length > 0 && { ...groups.pseudoCore, label: marked.label },
    groups.core,
  ];
  /** @type {Key[]} */
  const keys = shown.flatMap((group) => (group ? { ...group, shape: "circle" } : []));

  return html`
    <div class="card picture">
      <${Stage} key=${story?.id} ...${{ picture, noun, backdrop, story }} />
      <div class="picture-aside">
        ${children}
        <${Legend} keys=${keys} />
        <p class="hint">
          Each ring is a ${noun}, with the periphery outside and the core in the middle. Larger dots have more links.
        </p>
        <${Notes} notes=${picture.notes} />
      </div>
    </div>`;
}

/**
 * @param {object} props
 * @param {Picture} props.picture
 * @param {string} props.noun
 * @param {(size: number) => {canvas: HTMLCanvasElement, spots: Spot[]}} props.backdrop
 * @param {Story} [props.story]
 */
function Stage({ picture, noun, backdrop, story }) {
  const inks = useInks();
  const moves = useMemo(() => (story ? movesIn(picture, story) : []), [picture]);
  const last = story?.moves.at(-1)?.step ?? 0;
  const playback = usePlayback(0, last, last, () => Math.max(1.2, last / 20));

  /** @param {CanvasRenderingContext2D} context @param {number} size */
  function paint(context, size) {
    const { canvas, spots } = backdrop(size);
    context.drawImage(canvas, -size / 2, -size / 2, size, size);
    paintMoves(context, spots, moves, playback.position, inks);
    return spots;
  }

  /** @param {number} index */
  function describe(index) {
    const { node, degree, shell } = picture.nodes[index];
    return [node, `${capitalise(noun)} ${shell}, ${count(degree, "link")}`];
  }

  const label = `${count(picture.nodes.length, "node")} in ${count(picture.shells.length, noun)}, drawn as rings`;
  return html`
    <div class="picture-stage">
      <${Canvas} label=${label} paint=${paint} describe=${describe} />
      ${story && html`<${Player} playback=${playback} unit=${story.unit} status=${story.describe(Math.ceil(playback.position))} />`}
    </div>`;
}

/** @param {Picture} picture @param {Story} story @returns {Move[]} */
function movesIn(picture, story) {
  const indexOf = new Map(picture.nodes.map(({ node }, index) => [node, index]));
  return story.moves.flatMap(({ node, from, step }) => {
    const index = indexOf.get(node);
    return index === undefined ? [] : { node: index, from: from === null ? undefined : indexOf.get(from), step };
  });
}
