/** @import { Graph, Job, Layering } from "../api/types.js" */
/** @import { Children } from "../ui/html.js" */
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { getGraph, getJob, getPicture, isFinished } from "../api/client.js";
import { html } from "../ui/html.js";
import { Spinner, whenLoaded } from "../ui/states.js";
import { useLoad } from "../ui/useLoad.js";
import { bestSeedsOf, layeringOf, nodeValuesOf } from "./jobValues.js";
import { NodeTable } from "./NodeTable.js";
import { useView } from "./useView.js";
import { Workspace } from "./Workspace.js";

const WHOLE = { maxNodes: 20_000, maxEdges: 200_000 };
// A part of a graph is easier to read, and settles sooner, well below the limits.
const SAMPLE = { maxNodes: 8000, maxEdges: 60_000 };

/**
 * @typedef {object} Props
 * @property {string} graphId
 * @property {Job} [job] A finished job on the graph, whose values, pseudo-cores, seeds or cascade are shown.
 * @property {string} [color] The column to colour by at first.
 * @property {Children} [children] Further controls.
 */

/**
 * A drawing of a graph to explore, with the table of its nodes.
 * @param {Props} props
 */
export const Explorer = (props) =>
  whenLoaded(
    useLoad(() => getGraph(props.graphId), [props.graphId]),
    (graph) => html`<${Loaded} key=${graph.id} ...${props} graph=${graph} />`,
  );

/** @param {Props & {graph: Graph}} props */
function Loaded({ graph, job, color, children }) {
  const [view, change] = useView();
  const { ref, isNear } = useApproach();

  /** @param {string} node */
  function showNode(node) {
    change({ node });
    ref.current?.scrollIntoView({ block: "nearest" });
  }

  return html`
    <div class="card explorer" ref=${ref}>
      ${
        isNear
          ? html`<${Drawing} ...${{ graph, job, color, view, change }}>${children}<//>`
          : html`<div class="stage" />`
      }
    </div>
    <${NodeTable} key=${job?.id} graphId=${graph.id} job=${job} selected=${view.node} onSelect=${showNode} />`;
}

/** @param {Props & {graph: Graph, view: ReturnType<typeof useView>[0], change: ReturnType<typeof useView>[1]}} props */
function Drawing({ graph, job, color, view, change, children }) {
  const started = useLoad(
    async () => (view.spread ? getJob(view.spread) : null),
    [view.spread],
    (spread) => spread !== null && !isFinished(spread),
  );
  const ownSpread = job?.kind === "spread" ? job : undefined;
  const isOwnGraph = started.value?.graphId === graph.id && started.value.kind === "spread";
  const spread = view.spread && !started.isStale && isOwnGraph ? started.value : ownSpread;

  // A sample is drawn again when it lacks a node that is to be shown.
  const [missing, setMissing] = useState(/** @type {string[]} */ ([]));
  const layering = layeringsOf(graph).find((name) => name === view.layering) ?? layeringOf(job);
  const loading = useLoad(
    () => loadPicture(graph, layering, nodeValuesOf(job), [...missing, ...bestSeedsOf(job)]),
    [layering, job?.id, missing],
  );
  const layerings = useMemo(() => layeringsOf(graph), [graph]);
  const props = { graph, job, spread, view, change, layerings, firstColor: color, onMissing: setMissing };
  return loading.value === undefined && !loading.error
    ? html`<div class="stage"><${Spinner} label="Drawing the network" /></div>`
    : whenLoaded(loading, (picture) => html`<${Workspace} picture=${picture} ...${props}>${children}<//>`);
}

/**
 * Where no layering is chosen and the graph has a single shell, its onion layers stand in.
 * @param {Graph} graph
 * @param {Layering | undefined} layering
 * @param {string | undefined} job
 * @param {string[]} include
 */
async function loadPicture(graph, layering, job, include) {
  const size = graph.nodes <= WHOLE.maxNodes ? WHOLE : SAMPLE;
  const kept = include.slice(0, WHOLE.maxNodes / 2);
  const maxNodes = Math.min(WHOLE.maxNodes, Math.max(size.maxNodes, kept.length + SAMPLE.maxNodes / 2));
  const request = { view: /** @type {const} */ ("network"), ...size, maxNodes, job, include: kept };
  const picture = await getPicture(graph.id, { ...request, layering });
  return layering || picture.shells.length > 1 ? picture : getPicture(graph.id, { ...request, layering: "onion" });
}

/**
 * @param {Graph} graph
 * @returns {Layering[]}
 */
const layeringsOf = ({ directed, weighted }) => [
  "shell",
  "onion",
  ...(directed ? /** @type {const} */ (["in-shell", "out-shell"]) : []),
  ...(weighted ? /** @type {const} */ (["strength"]) : []),
];

/** A ref for an element, and whether the reader has scrolled near it yet. */
function useApproach() {
  const ref = useRef(/** @type {HTMLElement | null} */ (null));
  const [isNear, setNear] = useState(false);
  useEffect(() => {
    const notice = (/** @type {IntersectionObserverEntry[]} */ entries) =>
      entries.some((entry) => entry.isIntersecting) && setNear(true);
    const observer = new IntersectionObserver(notice, { rootMargin: "500px" });
    observer.observe(/** @type {HTMLElement} */ (ref.current));
    return () => observer.disconnect();
  }, []);
  return { ref, isNear };
}
