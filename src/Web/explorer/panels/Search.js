/** @import { Network } from "../scene/network.js" */
import { useId, useState } from "preact/hooks";
import { listNodes } from "../../api/client.js";
import { count } from "../../ui/format.js";
import { html } from "../../ui/html.js";
import { useLoad } from "../../ui/useLoad.js";

/** @typedef {{node: string, degree: number}} Match */

const MOST_MATCHES = 8;
const MOST_FETCHED = 1000;

/**
 * Finds a node by a part of its name. The nodes that a sample left out are found too.
 * @param {{graphId: string, network: Network, onPick: (label: string) => void}} props
 */
export function Search({ graphId, network, onPick }) {
  const [text, setText] = useState("");
  const [active, setActive] = useState(0);
  const listId = useId();
  const sought = text.trim().toLowerCase();
  const { nodes, totalNodes } = network.picture;
  const needsServer = sought !== "" && nodes.length < totalNodes;
  const query = { search: sought, sort: "node", limit: MOST_FETCHED };
  const fetched = useLoad(async () => (needsServer ? (await listNodes(graphId, query)).items : []), [sought]);
  const matches = sought === "" ? [] : bestMatches([...nodes, ...(fetched.value ?? [])], sought);

  /** @param {Match} match */
  function pick({ node }) {
    setText("");
    onPick(node);
  }

  /** @param {{currentTarget: HTMLInputElement}} event */
  function type({ currentTarget }) {
    setText(currentTarget.value);
    setActive(0);
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && matches.length > 0) {
      event.preventDefault();
      setActive((active + step + matches.length) % matches.length);
    } else if (event.key === "Enter" && matches[active]) {
      pick(matches[active]);
    }
  }

  const isSearching = needsServer && fetched.isStale;
  const nothing = isSearching ? "Searching…" : (fetched.error?.message ?? "No node has that in its name.");
  return html`
    <div class="node-search field">
      <input
        type="search"
        role="combobox"
        placeholder="Find a node by name"
        autocomplete="off"
        aria-label="Find a node"
        aria-expanded=${matches.length > 0}
        aria-controls=${listId}
        aria-activedescendant=${matches[active] && `${listId}-${active}`}
        value=${text}
        onInput=${type}
        onKeyDown=${onKeyDown}
      />
      <ul id=${listId} class="suggestions" role="listbox" aria-label="Matching nodes" hidden=${matches.length === 0}>
        ${matches.map(
          (match, i) => html`
            <li id="${listId}-${i}" role="option" aria-selected=${i === active}
              onMouseDown=${(/** @type {Event} */ event) => event.preventDefault()} onClick=${() => pick(match)}>
              <span class="one-line">${match.node}</span><span class="hint">${count(match.degree, "neighbour")}</span>
            </li>`,
        )}
      </ul>
      ${sought !== "" && matches.length === 0 && html`<p class="suggestions hint" role="status">${nothing}</p>`}
    </div>`;
}

/**
 * The exact name first, then names that start with the text, and among those the best linked.
 * @param {Match[]} nodes
 * @param {string} sought In lower case.
 */
function bestMatches(nodes, sought) {
  const found = new Map(nodes.filter(({ node }) => node.toLowerCase().includes(sought)).map((row) => [row.node, row]));
  const fit = (/** @type {Match} */ { node }) =>
    Number(node.toLowerCase() === sought) + Number(node.toLowerCase().startsWith(sought));
  return [...found.values()].sort((a, b) => fit(b) - fit(a) || b.degree - a.degree).slice(0, MOST_MATCHES);
}
