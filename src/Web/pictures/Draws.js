/** @import { Arrival } from "../api/types.js" */
import { html } from "../ui/html.js";

/** @param {number} share */
const along = (share) => `${100 * share}%`;

/**
 * How an arrival chose its links: each uniform draw lands in the bin of one older node.
 * @param {{arrival: Arrival, weights: number[], progress: number}} props Progress, from 0 to 1, reveals the draws.
 */
export function Draws({ arrival, weights, progress }) {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const shares = weights.map((weight) => (total > 0 ? weight / total : 1 / weights.length));
  const shown = arrival.draws.slice(0, Math.ceil(progress * arrival.draws.length));
  return html`
    <div class="choosing">
      <p>
        <b>How node ${arrival.node} chose. </b>
        Each older node has a bin as wide as its weight, and a uniform number u picks the bin that it lands in.
      </p>
      <div class="weights" aria-hidden="true">
        ${shares.map(
          (share, node) => html`<span class="weight" style=${{ width: along(share) }}><span>${node}</span></span>`,
        )}
        ${shown.map(
          ({ binStart, binEnd, target }) => html`
            <span class="weight chosen" style=${{ left: along(binStart), width: along(binEnd - binStart) }}>
              <span>${target}</span>
            </span>`,
        )}
        ${shown.map(
          ({ u, accepted }) => html`<span class="uniform ${accepted ? "" : "repeat"}" style=${{ left: along(u) }} />`,
        )}
      </div>
      <div class="weights-scale" aria-hidden="true"><span>0</span><span>0.5</span><span>1</span></div>
      <ol tabindex="0" aria-label="Draws">
        ${shown.map(
          ({ u, target, accepted, binStart, binEnd }) => html`
            <li>
              <b>u = ${u.toFixed(4)}</b> lands in ${binStart.toFixed(3)}–${binEnd.toFixed(3)}: node ${target}
              ${!accepted && html`<span>, a repeat, drawn again</span>`}
            </li>`,
        )}
      </ol>
    </div>`;
}
