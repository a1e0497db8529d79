/** @import { Spread } from "../../api/results.js" */
/** @import { Job } from "../../api/types.js" */
/** @import { Network } from "../scene/network.js" */
import { useLayoutEffect, useMemo } from "preact/hooks";
import { isFinished } from "../../api/client.js";
import { withLiveProgress } from "../../api/feed.js";
import { Player, usePlayback } from "../../pictures/Player.js";
import { count, number, wholePercent } from "../../ui/format.js";
import { html } from "../../ui/html.js";
import { links } from "../../ui/route.js";
import { ErrorMessage } from "../../ui/states.js";

/**
 * The example cascade of a `spread`, once that has succeeded, and how far it has been played.
 * @param {Network} network
 * @param {Job | undefined} spread
 * @param {boolean} playsAtOnce
 */
export function useCascade({ indexOf }, spread, playsAtOnce) {
  /** @type {Spread | undefined} */
  const result = spread?.result ?? undefined;
  const example = result?.example;
  const last = example?.at(-1)?.round ?? 0;
  const playback = usePlayback(0, last, last, () => Math.max(1.2, last / 20));
  const infections = useMemo(
    () =>
      example?.flatMap(({ node, from, round }) => {
        const index = indexOf.get(node);
        return index === undefined ? [] : { node: index, from: indexOf.get(from ?? ""), round };
      }),
    [indexOf, example],
  );
  useLayoutEffect(() => (playsAtOnce && example ? playback.restart() : playback.seek(last)), [example]);
  if (!result || !infections) {
    return undefined;
  }

  const round = Math.ceil(playback.position);
  const soFar = result.example.filter((infection) => infection.round <= round);
  const newly = soFar.filter((infection) => infection.round === round).length;
  const inAll = new Set(soFar.map(({ node }) => node)).size;
  const caption = `Round ${round}: ${number(newly)} newly infected, ${number(inAll)} in all`;
  return { infections, position: playback.position, playback, caption };
}

/**
 * @param {object} props
 * @param {Job} [props.spread]
 * @param {ReturnType<typeof useCascade>} props.story
 * @param {() => void} props.onUse
 * @param {() => void} [props.onClose] Only for a cascade that was started from the drawing.
 */
export function CascadePlayer({ spread, story, onUse, onClose }) {
  if (!spread) {
    return null;
  }
  const close = onClose && html`<button class="button small" onClick=${onClose}>Close the cascade</button>`;
  if (!story) {
    const progress = wholePercent(withLiveProgress(spread).progress.fraction);
    const state = isFinished(spread)
      ? html`<${ErrorMessage} error=${{ message: spread.error ?? "The spread was canceled." }} />`
      : html`<p role="status">Running <a href=${links.job(spread.id)}>the spread</a>… ${progress}</p>`;
    return html`<div class="cascade"><div class="cascade-summary">${state}${close}</div></div>`;
  }

  const { mean, trials, example, exampleSize, p } = spread.result;
  const cut = example.length < exampleSize ? ` Its first ${number(example.length)} infections are played.` : "";
  const summary =
    `One of ${count(trials, "cascade")} from ${example[0].node}${p == null ? "" : ` at p = ${number(p)}`}, ` +
    `whose mean size is ${number(mean)}.${cut} `;
  return html`
    <div class="cascade">
      <div onClick=${onUse} onInput=${onUse}>
        <${Player} playback=${story.playback} unit="round" status=${story.caption} />
      </div>
      ${
        close &&
        html`
          <div class="cascade-summary">
            <p>${summary}<a href=${links.job(spread.id)}>See them all</a></p>
            ${close}
          </div>`
      }
    </div>`;
}
