// From the view in the address to what is drawn.

/** @import { Job } from "../api/types.js" */
/** @import { Network } from "./scene/network.js" */
/** @import { View } from "./useView.js" */
import { useMemo } from "preact/hooks";
import { useInks } from "../pictures/Canvas.js";
import { theme } from "../ui/theme.js";
import { bestSeedsOf, layeringOf, pseudoCoresOf } from "./jobValues.js";
import { cascade, surroundings } from "./scene/focus.js";
import { edgeLook, nodeLook } from "./scene/look.js";

/** @typedef {import("./scene/look.js").Choices & {selected: number | undefined, seeds: number[]}} Choices */
/** @typedef {{infections: import("./scene/focus.js").Infection[], position: number}} Playing */

/**
 * The view's settings that suit this network, and the defaults for the others.
 * @param {Network} network
 * @param {View} view
 * @param {Job | undefined} job
 * @param {string | undefined} firstColor
 * @returns {Choices}
 */
export function choicesOf({ columns, layers, indexOf, picture, core }, view, job, firstColor) {
  const named = (/** @type {string | undefined} */ name) => columns.find(({ key }) => key === name);
  const results = columns.filter(({ source }) => source === "job");
  const power = results.findLast(({ name }) => name.startsWith("power"));
  const color = named(view.color) ?? named(firstColor) ?? power ?? results[0] ?? layers;
  const size = named(view.size);
  return {
    color: view.pick ? undefined : color,
    size: view.size === "none" && !size ? undefined : size?.type === "number" ? size : columns[0],
    peel: Math.min(core, Number(view.peel) || 0),
    // A shell's number means something else under another layering.
    pseudoCores: picture.layering === (layeringOf(job) ?? "shell") ? pseudoCoresOf(job) : [],
    selected: indexOf.get(view.node ?? ""),
    seeds: bestSeedsOf(job).flatMap((label) => indexOf.get(label) ?? []),
  };
}

/**
 * Each part is kept while its inputs stay the same, since the renderer redraws only the parts that change.
 * @param {Network} network
 * @param {Choices} choices
 * @param {number} side
 */
export function useLook(network, choices, side) {
  const inks = useInks();
  const palette = useMemo(() => ({ ...inks, isDark: theme.value === "dark" }), [inks]);
  const edges = useMemo(() => edgeLook(network, palette), [network, palette]);
  const nodes = useMemo(
    () => nodeLook(network, choices, palette, side),
    [network, palette, side, choices.color, choices.size, choices.peel, String(choices.pseudoCores)],
  );
  return useMemo(() => ({ nodes, edges, palette }), [nodes, edges]);
}

/**
 * A selected node comes before a cascade.
 * @param {Network} network
 * @param {ReturnType<typeof useLook>} look
 * @param {Choices} choices
 * @param {Playing | undefined} playing
 * @param {number} [hovered]
 * @returns {import("./scene/marks.js").Scene}
 */
export function sceneOf(network, look, { selected, seeds }, playing, hovered) {
  const story = playing && cascade(playing.infections, playing.position, look.nodes, look.palette);
  const focus = selected === undefined ? story : surroundings(network, selected, look);
  const ringed = [...(hovered === undefined ? [] : [hovered]), ...(focus?.ringed ?? seeds)];
  return { network, ...look, focus: focus && { ...focus, ringed }, ringed, hasSeeds: seeds.length > 0 };
}
