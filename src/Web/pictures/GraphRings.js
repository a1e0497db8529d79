/** @import { Layering } from "../api/types.js" */
/** @import { Story } from "./Rings.js" */
import { useState } from "preact/hooks";
import { Segmented } from "../ui/controls.js";
import { html } from "../ui/html.js";
import { whenLoaded } from "../ui/states.js";
import { useLoad } from "../ui/useLoad.js";
import { loadRings, Rings } from "./Rings.js";

const LAYERINGS = [
  ["shell", "Shells"],
  ["onion", "Onion layers"],
];

/**
 * Rings of shells or of onion layers, as the reader likes.
 * @param {{graphId: string, story?: Story}} props
 */
export function GraphRings({ graphId, story }) {
  const [chosen, setChosen] = useState(/** @type {Layering | undefined} */ (undefined));
  const nodes = story?.moves.map((move) => move.node);

  /** @param {Layering} layering */
  const load = async (layering) => ({ layering, picture: await loadRings(graphId, layering, nodes) });

  async function loadFitting() {
    const shells = await load("shell");
    return shells.picture.shells.length > 1 ? shells : load("onion");
  }

  return whenLoaded(
    useLoad(() => (chosen ? load(chosen) : loadFitting()), [graphId, chosen]),
    ({ picture, layering }) => html`
      <${Rings} picture=${picture} layering=${layering} story=${story}>
        <${Segmented} label="Rings are" options=${LAYERINGS} value=${chosen ?? layering} onChange=${setChosen} />
        ${
          !chosen &&
          layering === "onion" &&
          html`<p class="hint">This graph has a single shell, so its onion layers are shown.</p>`
        }
      <//>`,
    "Drawing the network",
  );
}
