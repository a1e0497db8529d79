/** @import { Inks, Spot } from "./Canvas.js" */
import { disc, link } from "./Canvas.js";

/**
 * One node's part in a cascade or a walk.
 * @typedef {{node: number, from: number | undefined, step: number}} Move
 */

/**
 * A cascade or a walk as far as `position`, with its latest step standing out.
 * @param {CanvasRenderingContext2D} context
 * @param {Spot[]} spots
 * @param {{moves: Move[], position: number, isCascade: boolean, inks: Inks}} scene
 */
export function paintStory(context, spots, { moves, position, isCascade, inks }) {
  const [earlierInk, latestInk] = isCascade ? [inks.blue, inks.vermilion] : [inks.muted, inks.ink];
  const isCrowded = moves.length > 100;
  const latestAlpha = isCrowded && isCascade ? 0.5 : 1;
  // Thousands of earlier links at full strength would bury the nodes and the latest round.
  const earlierAlpha = Math.min(0.7, 7 / Math.sqrt(moves.length));

  context.lineWidth = isCrowded ? 0.9 : 2;
  for (const { node, from, step } of moves) {
    if (from !== undefined && step < position + 1) {
      const isLatest = step === Math.ceil(position);
      context.strokeStyle = isLatest ? latestInk : earlierInk;
      context.globalAlpha = isLatest ? latestAlpha : earlierAlpha;
      link(context, spots[from], spots[node], Math.min(1, position + 1 - step));
    }
  }

  context.globalAlpha = 1;
  for (const { node, step } of moves.filter((move) => move.step <= position)) {
    const isLatest = step === Math.floor(position);
    const least = isCrowded && (isCascade || !isLatest) ? 1.8 : 4.5;
    disc(context, spots[node], isLatest ? latestInk : earlierInk, Math.max(spots[node].radius, least));
  }

  for (const { node } of moves.filter((move) => move.step === 0)) {
    disc(context, spots[node], inks.ink, 7);
    disc(context, spots[node], inks.surface, 4);
  }
}
