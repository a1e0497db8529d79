/** @import { Layering, Picture } from "../api/types.js" */
/** @import { Children } from "../ui/html.js" */
/** @import { Scene } from "./paintRings.js" */
/** @import { Move } from "./paintStory.js" */
import { useLayoutEffect, useMemo } from "preact/hooks";
import { getPicture } from "../api/client.js";
import { COLOR } from "../charts/chart.js";
import { Legend } from "../charts/Swatch.js";
import { shellGroups } from "../charts/shellCharts.js";
import { Notes } from "../ui/blocks.js";
import { capitalise, count, shellNoun } from "../ui/format.js";
import { html } from "../ui/html.js";
import { Canvas, prepare, useInks } from "./Canvas.js";
import { Player, usePlayback } from "./Player.js";
import { labelRings, paintRings } from "./paintRings.js";
import { paintStory } from "./paintStory.js";
import { ringLayout } from "./ringLayout.js";

/**
 * A cascade or a walk to play on the rings.
 * @typedef {object} Story
 * @property {string} id
 * @property {"walk" | "cascade"} kind
 * @property {{node: string, from: string | null, step: number}[]} moves In the order of their steps.
 * @property {(step: number) => string} describe
 */

/**
 * Shells that stand out beside the core.
 * @typedef {{label: string, shells: number[]}} Marked
 */

const SAMPLE_NODES = 2500;
const MOST_INCLUDED = 10_000;
const INFECTION_KEYS = [
  { label: "Newly infected", color: COLOR.core },
  { label: "Infected before", color: COLOR.blue },
  { label: "Not infected", color: COLOR.grey },
];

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
  const noun = shellNoun(layering);
  const markedShells = marked?.shells.filter((shell) => shell !== picture.shells.at(-1)) ?? [];
  const backdrop = useMemo(
    () => paintOnce({ picture, layout: ringLayout(picture), markedShells, story: story?.kind, inks }),
    [picture, inks],
  );
  const moves = useMemo(() => (story ? movesIn(picture, story) : []), [picture, story?.id]);
  const last = story?.moves.at(-1)?.step ?? 0;
  const playback = usePlayback(0, last, last, () => Math.max(1.2, last / 20));
  const { position } = playback;
  useLayoutEffect(() => playback.seek(last), [story?.id]);

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {number} size
   */
  function paint(context, size) {
    const { canvas, spots, guides } = backdrop(size);
    context.drawImage(canvas, -size / 2, -size / 2, size, size);
    paintStory(context, spots, { moves, position, isCascade: story?.kind === "cascade", inks });
    labelRings(context, guides, inks);
    return spots;
  }

  /** @param {number} index */
  function describe(index) {
    const { node, degree, shell } = picture.nodes[index];
    return [node, `${capitalise(noun)} ${shell}, ${count(degree, "link")}`];
  }

  const { other, pseudoCore, core } = shellGroups(layering);
  const groups = [
    ...(picture.shells.length > 1 ? [other] : []),
    ...(marked && markedShells.length > 0 ? [{ ...pseudoCore, label: marked.label }] : []),
    core,
    ...(story?.kind === "walk" ? [{ label: "Visited", color: COLOR.muted }] : []),
  ];
  const keys = (story?.kind === "cascade" ? INFECTION_KEYS : groups).map((group) => ({ ...group, shape: "circle" }));
  const label = `${count(picture.nodes.length, "node")} in ${count(picture.shells.length, noun)}, drawn as rings`;
  const unit = story?.kind === "cascade" ? "round" : "step";
  return html`
    <div class="card picture">
      <${Canvas} label=${label} paint=${paint} describe=${describe} />
      <div class="picture-aside">
        ${story && html`<${Player} playback=${playback} unit=${unit} status=${story.describe(Math.ceil(position))} />`}
        ${children}
        <${Legend} keys=${keys} />
        <p class="hint">
          Each ring is one ${noun}, with the periphery outside and the core in the middle. Larger dots have more links.
          ${story && ` The ${story.kind} starts at the open circle.`}
        </p>
        <${Notes} notes=${picture.notes} />
      </div>
    </div>`;
}

/**
 * Thousands of edges are too slow to paint for every frame of a story.
 * @param {Scene} scene
 */
function paintOnce(scene) {
  /** @type {{size: number, canvas: HTMLCanvasElement} & ReturnType<typeof paintRings>} */
  const painted = { size: 0, canvas: document.createElement("canvas"), spots: [], guides: [] };
  return (/** @type {number} */ size) => {
    if (painted.size !== size) {
      Object.assign(painted, { size }, paintRings(prepare(painted.canvas, size), size, scene));
    }
    return painted;
  };
}

/**
 * @param {Picture} picture
 * @param {Story} story
 * @returns {Move[]}
 */
function movesIn(picture, story) {
  const indexOf = new Map(picture.nodes.map(({ node }, index) => [node, index]));
  return story.moves.flatMap(({ node, from, step }) => {
    const index = indexOf.get(node);
    return index === undefined ? [] : { node: index, from: from === null ? undefined : indexOf.get(from), step };
  });
}
