/** @import { Job } from "../api/types.js" */
/** @import { Children } from "../ui/html.js" */
import { STUDY } from "../api/catalog.js";
import { html } from "../ui/html.js";
import { BestSeeds } from "./BestSeeds.js";
import { Cascades } from "./Cascades.js";
import { Clustering } from "./Clustering.js";
import { Degrees } from "./Degrees.js";
import { Ensemble } from "./Ensemble.js";
import { Generic } from "./Generic.js";
import { LocalCoreness } from "./LocalCoreness.js";
import { ResultNotes } from "./ResultNotes.js";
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
  if (job.kind === STUDY) {
    return html`<${Study} result=${job.result} job=${job} />`;
  }
  return html`
    <${ResultNotes} job=${job} notes=${job.result.notes} />
    <${VIEWS[job.kind] ?? Generic} result=${job.result} job=${job} />`;
}
