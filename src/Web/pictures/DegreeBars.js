/** @import { Picture } from "../api/types.js" */
import { useMemo } from "preact/hooks";
import { html } from "../ui/html.js";
import { degreesAt } from "./paintGrowth.js";

const MOST_BARS = 13;

/**
 * The degree histogram of a growing graph when it had `present` nodes. With directions, it is of in-degrees.
 * @param {{picture: Picture, present: number}} props
 */
export function DegreeBars({ picture, present }) {
  // The axis is that of the finished graph, so the bars grow in place.
  const final = useMemo(() => degreesOf(picture, picture.nodes.length), [picture]);
  const top = Math.max(...final);
  const first = Math.min(...degreesOf(picture, present), ...final);
  const last = Math.min(top, first + MOST_BARS - 1);
  const counts = Array(last - first + 1).fill(0);
  for (const degree of degreesOf(picture, present)) {
    counts[Math.min(degree, last) - first] += 1;
  }

  const tallest = Math.max(...counts, 4);
  const title = `Nodes by ${picture.directed ? "in-degree" : "degree"}`;
  const bars = counts.map((nodes, i) => ({ nodes, degree: first + i === last && last < top ? `${last}+` : first + i }));
  const spoken = bars.filter(({ nodes }) => nodes > 0).map(({ nodes, degree }) => `${nodes} of ${degree}`);
  return html`
    <div class="degree-bars" role="img" aria-label="${title}: ${spoken.join(", ")}">
      <b>${title}</b>
      <div>
        ${bars.map(
          ({ nodes, degree }) => html`
            <div>
              <small>${nodes > 0 && nodes}</small>
              <i style=${{ "--share": nodes / tallest }} />
              <span class="degree">${degree}</span>
            </div>`,
        )}
      </div>
    </div>`;
}

/**
 * @param {Picture} picture
 * @param {number} present
 */
const degreesOf = (picture, present) => degreesAt(picture, present, picture.directed);
