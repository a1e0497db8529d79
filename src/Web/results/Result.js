/** @import { Job } from "../api/types.js" */
/** @import { Children } from "../ui/html.js" */
import { STUDY } from "../api/catalog.js";
import { Notes } from "../ui/blocks.js";
import { html } from "../ui/html.js";
import { againLink } from "../ui/route.js";
import { BestSeeds } from "./BestSeeds.js";
import { Cascades } from "./Cascades.js";
import { Clustering } from "./Clustering.js";
import { Degrees } from "./Degrees.js";
import { Ensemble } from "./Ensemble.js";
import { Generic } from "./Generic.js";
import { LocalCoreness } from "./LocalCoreness.js";
import { Shells } from "./Shells.js";
import { Spread } from "./Spread.js";
import { Study } from "./Study.js";
import { Sweep } from "./Sweep.js";
import { Walks } from "./Walks.js";

/** @type {Record<string, (props: {result: any, job: Job}) => Children>} */
const VIEWS = {
  degrees: Degrees,
  clustering: Clustering,
  shells: Shells,
  "local-coreness": LocalCoreness,
  cascades: Cascades,
  "cascade-sweep": Sweep,
  spread: Spread,
  "best-seeds": BestSeeds,
  walks: Walks,
  ensemble: Ensemble,
};

/** @param {{job: Job}} props */
export function Result({ job }) {
  /** @type {string[]} */
  const notes = job.result.notes ?? [];
  const suggestsOnion = job.parameters?.layering === "shell" && notes.some((note) => note.includes("layering: onion"));
  const remarks = html`
    <${Notes} notes=${notes}>
      ${suggestsOnion && html`<a class="button small" href=${againLink(job, { layering: "onion" })}>Run it on onion layers</a>`}
    <//>`;
  return job.kind === STUDY
    ? html`<${Study} result=${job.result} job=${job}>${remarks}<//>`
    : html`${remarks}<${VIEWS[job.kind] ?? Generic} result=${job.result} job=${job} />`;
}
