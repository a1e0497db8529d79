/** @import { Job } from "../api/types.js" */
import { STUDY } from "../api/catalog.js";
import { Explorer } from "../explorer/Explorer.js";
import { targetsOf } from "../results/Study.js";
import { Section } from "../ui/blocks.js";
import { html } from "../ui/html.js";
import { ExampleWalks } from "./ExampleWalks.js";

/**
 * A result drawn on its network: the explorer where it says something of single nodes, and the example walks.
 * @param {{job: Job}} props
 */
export function OnNetwork({ job }) {
  const heading = explorerHeading(job);
  const walks = walksOf(job);
  return html`
    ${heading && html`<${Section} ...${heading}><${Explorer} graphId=${job.graphId} job=${job} /><//>`}
    ${walks && html`<${ExampleWalks} graphId=${job.graphId} ...${walks} />`}`;
}

/** @param {Job} job */
function explorerHeading({ kind, tables, result }) {
  if (kind === "spread") {
    return { title: "One outbreak, round by round", lead: "A real outbreak of typical size, played on the network." };
  }
  if (kind === "best-seeds") {
    return { title: "The seeds in the network" };
  }
  const hasNodeValues = tables.includes("nodes") || kind === STUDY || "pseudoCores" in result;
  return hasNodeValues && { title: "Node by node", lead: "Click a node, or sort and search the table below." };
}

/** @param {Job} job */
function walksOf({ kind, result }) {
  if (kind === STUDY) {
    return { targets: targetsOf(result), marked: { label: "Pseudo-cores", shells: result.cascades.pseudoCores } };
  }
  const marked = { label: "Target", shells: result.targetShells };
  return kind === "walks" && { targets: [{ name: "the target", walks: result }], marked };
}
