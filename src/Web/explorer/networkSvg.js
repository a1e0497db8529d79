/** @import { Picture } from "../api/types.js" */
import { endsOf, forceLayout } from "./layout/forceLayout.js";
import { edgeLook, nodeLook } from "./scene/look.js";
import { fittedFrame } from "./scene/marks.js";
import { indexNetwork } from "./scene/network.js";
import { drawSvg, PAPER } from "./scene/svg.js";

const WIDTH = 760;
const HEIGHT = 560;

/**
 * A drawing of a network for print, with its legend. It needs no WebGL, worker, server or style sheet.
 * @param {Picture} picture In the network view, and of a few thousand nodes at most: the layout blocks the page.
 * @param {{pseudoCores: number[], seeds: string[], title?: string}} options With pseudo-cores, they and the core are
 *   picked out.
 */
export function networkSvg(picture, { pseudoCores, seeds, title }) {
  const network = indexNetwork(picture);
  const [{ positions }] = [...forceLayout(picture.nodes.length, endsOf(picture.edges))].slice(-1);
  const color = pseudoCores.length > 0 ? undefined : network.layers;
  const nodes = nodeLook(network, { color, size: network.columns[0], peel: 0, pseudoCores }, PAPER, HEIGHT);
  const ringed = seeds.flatMap((label) => network.indexOf.get(label) ?? []);
  const scene = {
    network,
    nodes,
    edges: edgeLook(network, PAPER),
    palette: PAPER,
    ringed,
    hasSeeds: ringed.length > 0,
  };
  return drawSvg(scene, fittedFrame(positions, WIDTH, HEIGHT), { title, notes: picture.notes });
}
