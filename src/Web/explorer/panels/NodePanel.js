/** @import { Children } from "../../ui/html.js" */
/** @import { Network } from "../scene/network.js" */
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { number } from "../../ui/format.js";
import { html } from "../../ui/html.js";
import { cellText, neighboursOf } from "../scene/network.js";

const FIRST_NEIGHBOURS = 12;
const MORE_NEIGHBOURS = 200;

/**
 * All that is known of one node.
 * @param {object} props
 * @param {Network} props.network
 * @param {number} props.node
 * @param {{pseudoCores: number[]}} props.choices
 * @param {(node: number | undefined) => void} props.onSelect
 * @param {Children} props.children
 */
export function NodePanel({ network, node, choices, onSelect, children }) {
  const { shell } = network.picture.nodes[node];
  const role = shell === network.core ? "In the core" : choices.pseudoCores.includes(shell) && "In a pseudo-core";
  const panel = useRef(/** @type {HTMLElement | null} */ (null));
  useLayoutEffect(() => panel.current?.parentElement?.scrollTo(0, 0), [node]);
  return html`
    <section class="node-panel" aria-label="Selected node" ref=${panel}>
      <header>
        <div>
          <h3>${network.labels[node]}</h3>
          ${role && html`<p class="hint">${role}</p>`}
        </div>
        <button class="button small quiet" aria-label="Deselect the node" onClick=${() => onSelect(undefined)}>
          ✕
        </button>
      </header>
      ${children}
      <dl class="facts">
        ${network.columns
          .filter(({ values }) => values[node] !== null)
          .map(
            ({ title, values, source }) =>
              html`<div><dt>${title}</dt><dd>${cellText(values[node], source === "graph")}</dd></div>`,
          )}
      </dl>
      <${Neighbours} key=${node} network=${network} node=${node} onSelect=${onSelect} />
    </section>`;
}

/** @param {{network: Network, node: number, onSelect: (node: number) => void}} props */
function Neighbours({ network, node, onSelect }) {
  const { directed, nodes } = network.picture;
  const all = neighboursOf(network, node);
  /** @type {[string, "outgoing" | "incoming" | undefined][]} */
  const groups = directed
    ? [
        ["Points to", "outgoing"],
        ["Pointed to by", "incoming"],
      ]
    : [["Neighbours", undefined]];
  const { degree } = nodes[node];
  return html`
    ${groups.map(([title, way]) => {
      const ties = all.flatMap((tie) => {
        const edge = way ? tie[way] : (tie.outgoing ?? tie.incoming);
        return edge === undefined ? [] : { node: tie.node, edge };
      });
      return ties.length > 0 && html`<${Ties} ...${{ network, title, ties, onSelect }} />`;
    })}
    ${
      all.length < degree &&
      html`<p class="hint">The drawing holds ${number(all.length)} of its ${number(degree)} neighbours.</p>`
    }`;
}

/** @param {{network: Network, title: string, ties: {node: number, edge: number}[], onSelect: Function}} props */
function Ties({ network: { labels, picture }, title, ties, onSelect }) {
  const [limit, setLimit] = useState(FIRST_NEIGHBOURS);
  const weightOf = (/** @type {number} */ edge) =>
    picture.weights && html`<span class="hint" title="Weight">×${number(picture.weights[edge])}</span>`;
  return html`
    <div class="ties" role="group" aria-label=${title}>
      <p class="overline">${title}</p>
      ${ties.slice(0, limit).map(
        ({ node, edge }) => html`
          <button class="chip" onClick=${() => onSelect(node)}>
            <span class="one-line">${labels[node]}</span>${weightOf(edge)}
          </button>`,
      )}
      ${
        ties.length > limit &&
        html`
          <button class="chip more" onClick=${() => setLimit(limit + MORE_NEIGHBOURS)}>
            ${number(ties.length - limit)} more
          </button>`
      }
    </div>`;
}
