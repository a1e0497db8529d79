/** @import { Arrival, Picture } from "../api/types.js" */
/** @import { Children } from "../ui/html.js" */
import { useMemo } from "preact/hooks";
import { COLOR } from "../charts/chart.js";
import { Legend } from "../charts/Swatch.js";
import { Notes } from "../ui/blocks.js";
import { count, number } from "../ui/format.js";
import { html } from "../ui/html.js";
import { Canvas, useInks } from "./Canvas.js";
import { DegreeBars } from "./DegreeBars.js";
import { Draws } from "./Draws.js";
import { Player, usePlayback } from "./Player.js";
import { degreesAt, paintGrowth } from "./paintGrowth.js";
import { routeEdges } from "./routeEdges.js";

const KEYS = [
  { label: "Newest node and its links", color: COLOR.core, shape: "circle" },
  { label: "Older nodes", color: COLOR.blue, shape: "circle" },
];

// Early enough for every node to be legible, late enough to be worth a look before playing.
const OPENING_NODES = 40;

/**
 * A graph growing node by node. A node's weight is its degree to the given power.
 * @param {{picture: Picture, trace: Arrival[], power: number, children?: Children}} props
 */
export function Growth({ picture, trace, power, children }) {
  const inks = useInks();
  const bends = useMemo(() => routeEdges(picture), [picture]);
  const arrivalAt = (/** @type {number} */ position) =>
    trace.find((arrival) => arrival.node === picture.nodes[Math.ceil(position) - 1].node);

  const last = picture.nodes.length;
  const firstLinked = picture.edges.reduce((first, edge) => Math.min(first, Math.max(...edge)), last);
  const untraced = last <= OPENING_NODES ? firstLinked + 1 : OPENING_NODES;
  const opening = trace.length > 0 ? Number(trace[0].node) + 1 : untraced;
  const pace = (/** @type {number} */ position) => (arrivalAt(position) ? 0.6 : Math.max(2, position / 6));
  const playback = usePlayback(1, last, Math.min(last, opening), pace);

  const { position } = playback;
  const present = Math.ceil(position);
  const degrees = degreesAt(picture, present);
  const edges = degrees.reduce((sum, degree) => sum + degree, 0) / 2;
  const arrival = arrivalAt(position);
  const weights = arrival && weightsAt(picture, present - 1, power);
  const status = `${number(present)} of ${count(last, "node")}, ${count(edges, "edge")}`;

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {number} size
   */
  const paint = (context, size) => paintGrowth(context, size, { picture, bends, position, inks });

  /** @param {number} node */
  const describe = (node) => [picture.nodes[node].node, `${count(degrees[node], "link")} so far`];

  return html`
    <div class="card picture lecture">
      <${Canvas} label="The graph when it had ${count(present, "node")}" paint=${paint} describe=${describe} />
      <div class="picture-aside">
        <${Player} playback=${playback} unit="node" status=${status} />
        <${DegreeBars} picture=${picture} present=${present} />
        <${Legend} keys=${KEYS} />
        <p class="hint">The oldest nodes are in the centre. Larger dots have more links.</p>
        <${Notes} notes=${picture.notes} />
        ${children}
        ${
          !arrival &&
          trace.length > 0 &&
          html`<p class="hint">Draws were recorded for nodes ${trace[0].node} to ${trace[trace.length - 1].node}.</p>`
        }
      </div>
      ${arrival && html`<${Draws} arrival=${arrival} weights=${weights} progress=${position - present + 1} />`}
    </div>`;
}

/**
 * Scaled to the largest, so that a high power cannot overflow.
 * @param {Picture} picture
 * @param {number} present
 * @param {number} power
 */
function weightsAt(picture, present, power) {
  const degrees = degreesAt(picture, present);
  const largest = Math.max(1, ...degrees);
  return degrees.map((degree) => (degree / largest) ** power);
}
