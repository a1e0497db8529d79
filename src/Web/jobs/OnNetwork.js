/** @import { Job } from "../api/types.js" */
import { STUDY } from "../api/catalog.js";
import { GraphRings } from "../pictures/GraphRings.js";
import { targetsOf } from "../results/Study.js";
import { html } from "../ui/html.js";
import { ExampleWalks } from "./ExampleWalks.js";

/**
 * A result drawn on its network: the explorer where it has values for nodes, and the example walks.
 * @param {{job: Job}} props
 */
export function OnNetwork({ job }) {
  const { kind, graphId, result } = job;
  if (kind === "spread") {
    /** @type {import("../api/results.js").Spread["example"]} */
    const infections = result.example;
    const upTo = (/** @type {number} */ round) => infections.findLastIndex((infection) => infection.round <= round) + 1;
    const story = {
      id: "cascade",
      kind: "cascade",
      moves: infections.map(({ node, from, round }) => ({ node, from, step: round })),
      describe: (/** @type {number} */ round) =>
        `Round ${round}: ${upTo(round) - upTo(round - 1)} newly infected, ${upTo(round)} in all`,
    };
    return html`<${GraphRings} graphId=${graphId} story=${story} />`;
  }
  if (kind === "walks") {
    const marked = { label: "Target", shells: result.targetShells };
    return html`<${ExampleWalks} graphId=${graphId} targets=${[{ name: "the target", walks: result }]} marked=${marked} />`;
  }
  const marked = { label: "Pseudo-cores", shells: result.cascades?.pseudoCores };
  return kind === STUDY && html`<${ExampleWalks} graphId=${graphId} targets=${targetsOf(result)} marked=${marked} />`;
}
