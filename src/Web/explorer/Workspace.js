/** @import { Graph, Job, Layering, Picture } from "../api/types.js" */
/** @import { Children } from "../ui/html.js" */
/** @import { Frame } from "./scene/marks.js" */
/** @import { View } from "./useView.js" */
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { sourceOf } from "../results/describe.js";
import { Notes } from "../ui/blocks.js";
import { count, wholePercent } from "../ui/format.js";
import { html } from "../ui/html.js";
import { useLoad } from "../ui/useLoad.js";
import { spreadingOf } from "./jobValues.js";
import { useLayout } from "./layout/useLayout.js";
import { Appearance } from "./panels/Appearance.js";
import { CascadePlayer, useCascade } from "./panels/CascadePlayer.js";
import { Keys } from "./panels/Keys.js";
import { NodePanel } from "./panels/NodePanel.js";
import { Search } from "./panels/Search.js";
import { SpreadForm } from "./panels/SpreadForm.js";
import { Toolbar } from "./panels/Toolbar.js";
import { edgeLook, nodeLook } from "./scene/look.js";
import { indexNetwork } from "./scene/network.js";
import { keysOf, PAPER } from "./scene/svg.js";
import { loadStage } from "./stage/loadStage.js";
import { saveDrawing } from "./stage/saveDrawing.js";
import { choicesOf, sceneOf, useLook } from "./useScene.js";

const NO_WEBGL =
  "This browser has no WebGL 2, so the drawing cannot be zoomed or panned. Turning on its graphics acceleration " +
  "usually helps.";

/**
 * The drawing with its controls.
 * @param {object} props
 * @param {Graph} props.graph
 * @param {Picture} props.picture
 * @param {Job} [props.job]
 * @param {Job} [props.spread]
 * @param {View} props.view
 * @param {(changes: View) => void} props.change
 * @param {Layering[]} props.layerings
 * @param {string} [props.firstColor]
 * @param {(labels: string[]) => void} props.onMissing Asks for a sample that holds these nodes.
 * @param {Children} [props.children]
 */
export function Workspace({ graph, picture, job, spread, view, change, layerings, firstColor, onMissing, children }) {
  const { support, Drawing } = useLoad(loadStage, []).value ?? {};
  const network = useMemo(() => indexNetwork(picture), [picture]);
  const layout = useLayout(graph.id, picture, view.layout === "rings" ? "rings" : "force");
  const { ref, size } = useSize();
  const side = Math.min(size.width, size.height);
  const choices = choicesOf(network, view, job, firstColor);
  const look = useLook(network, choices, side);
  const story = useCascade(network, spread, spread !== job);
  const [hovered, setHovered] = useState(/** @type {number | undefined} */ (undefined));
  const frame = useRef(/** @type {(() => Frame) | undefined} */ (undefined));

  const scene = useMemo(
    () => ({
      ...sceneOf(network, look, choices, story, look.nodes.isShown[hovered ?? -1] ? hovered : undefined),
      rings: layout?.rings,
    }),
    [look, choices.selected, story?.infections, story?.playback.position, hovered, layout?.rings, job?.id],
  );
  useMissingNodes(graph, network, view.node, spread, onMissing);

  /** @param {number | undefined} node */
  const select = (node) => change({ node: node === undefined ? "" : network.labels[node] });

  /** @param {"svg" | "png"} format */
  async function save(format) {
    const onPaper = { nodes: nodeLook(network, choices, PAPER, side), edges: edgeLook(network, PAPER), palette: PAPER };
    const printed = { ...sceneOf(network, onPaper, choices, story), rings: layout?.rings };
    const isPeeled = choices.peel > picture.shells[0];
    const peeled = isPeeled ? [`${network.layers.title}s below ${choices.peel} are hidden.`] : [];
    const notes = [...peeled, ...(story && choices.selected === undefined ? [story.caption] : []), ...picture.notes];
    const shown = story && choices.selected === undefined ? spread : job;
    const caption = { title: shown ? sourceOf({ ...shown, graphName: graph.name }) : graph.name, notes };
    await (frame.current && saveDrawing(format, printed, frame.current(), caption, graph.name));
  }

  const label = `A drawing of ${count(picture.nodes.length, "node")} and ${count(picture.edges.length, "edge")}`;
  const stage = { scene, layout, size, label, frame, support, selected: choices.selected, camera: view.at ?? "" };
  const onCamera = (/** @type {string} */ at) => change({ at });
  return html`
    <${Toolbar} layout=${view.layout} change=${change} onSave=${layout && save}>
      <${Search} graphId=${graph.id} network=${network} onPick=${(/** @type {string} */ node) => change({ node })} />
    <//>
    <div class="stage" ref=${ref}>
      ${
        layout &&
        Drawing &&
        side > 0 &&
        html`<${Drawing} ...${stage} onClick=${select} onHover=${setHovered} onCamera=${onCamera} />`
      }
      ${
        layout?.progress !== 1 &&
        html`<p class="stage-status">Settling the layout… ${wholePercent(layout?.progress ?? 0)}</p>`
      }
    </div>
    <div class="explorer-below">
      <${CascadePlayer}
        spread=${spread}
        story=${story}
        onUse=${() => view.node && select(undefined)}
        onClose=${view.spread && (() => change({ spread: "" }))}
      />
      <${Keys} keys=${keysOf(scene)} />
      <${Notes} notes=${support === null ? [NO_WEBGL, ...picture.notes] : picture.notes} />
    </div>
    <div class="explorer-side">
      ${
        choices.selected !== undefined &&
        html`
          <${NodePanel} network=${network} node=${choices.selected} choices=${choices} onSelect=${select}>
            <${SpreadForm}
              key=${job?.id}
              graphId=${graph.id}
              node=${view.node}
              spreading=${spreadingOf(spread?.state === "succeeded" ? spread : job)}
              onStart=${(/** @type {string} */ id) => change({ spread: id, node: "" })}
            />
          <//>`
      }
      <${Appearance} ...${{ network, choices, change, layerings }} shown=${look.nodes.ranked.length}>${children}<//>
    </div>`;
}

/**
 * Asks for another sample where this one lacks the selected node or those of the cascade.
 * @param {Graph} graph
 * @param {ReturnType<typeof indexNetwork>} network
 * @param {string | undefined} selected
 * @param {Job | undefined} spread
 * @param {(labels: string[]) => void} onMissing
 */
function useMissingNodes(graph, { indexOf }, selected, spread, onMissing) {
  useEffect(() => {
    /** @type {string[]} */
    const infected = spread?.result?.example.map((/** @type {{node: string}} */ { node }) => node) ?? [];
    const wanted = selected ? [selected, ...infected] : infected;
    if (indexOf.size < graph.nodes && !wanted.every((node) => indexOf.has(node))) {
      onMissing([...new Set(wanted)]);
    }
  }, [selected, spread?.result]);
}

/** A ref for an element, and that element's size as it changes. */
function useSize() {
  const ref = useRef(/** @type {HTMLElement | null} */ (null));
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) }),
    );
    observer.observe(/** @type {HTMLElement} */ (ref.current));
    return () => observer.disconnect();
  }, []);
  return { ref, size };
}
