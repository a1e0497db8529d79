import { useState } from "preact/hooks";
import { getThreshold, startJob } from "../../api/client.js";
import { useAction } from "../../ui/hooks.js";
import { html } from "../../ui/html.js";
import { ErrorMessage } from "../../ui/states.js";
import { useLoad } from "../../ui/useLoad.js";

// For a graph so sparse that no p is proposed.
const EVEN_CHANCE = 0.5;

/**
 * Starts a `spread` from one node.
 * @param {object} props
 * @param {string} props.graphId
 * @param {string} props.node
 * @param {{p?: number | null}} props.spreading The process. Its p is null if it has none, and is proposed if unset.
 * @param {(jobId: string) => void} props.onStart
 */
export function SpreadForm({ graphId, node, spreading, onStart }) {
  const proposal = useLoad(async () => (spreading.p === undefined ? getThreshold(graphId) : null), [graphId]);
  const [typed, setTyped] = useState(/** @type {string | undefined} */ (undefined));
  const starting = useAction();
  const hasP = spreading.p !== null;
  const usual = spreading.p ?? (proposal.isStale ? undefined : (proposal.value?.proposedP ?? EVEN_CHANCE));
  const proposed = usual === undefined ? "" : String(Number(usual.toPrecision(4)));
  const p = typed ?? proposed;

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    const request = { ...spreading, graphId, nodes: [node], p: hasP ? Number(p) : undefined };
    starting.run(async () => onStart((await startJob("api/experiments/spread", request)).id));
  }

  /** @param {{currentTarget: HTMLInputElement}} event */
  const type = ({ currentTarget }) => setTyped(currentTarget.value);

  // A proposal that comes while the field has the focus would mix with what is typed next, so it is only hinted at.
  const hold = () => p === "" && setTyped("");
  const release = () => typed === "" && setTyped(undefined);

  return html`
    <form class="spread-form" onSubmit=${submit}>
      <button class="button primary" disabled=${starting.isBusy || (hasP && p === "")}>Spread from here</button>
      ${
        hasP &&
        html`
          <label class="field" title="The chance of infecting each neighbour">
            p <input type="number" min="0" max="1" step="any" required value=${p} placeholder=${proposed}
              onInput=${type} onFocus=${hold} onBlur=${release} />
          </label>`
      }
      <${ErrorMessage} error=${starting.error} />
    </form>`;
}
