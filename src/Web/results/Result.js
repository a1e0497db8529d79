/** @import { Job } from "../api/types.js" */
/** @import { Children } from "../ui/html.js" */
import { STUDY } from "../api/catalog.js";
import { ChartSource } from "../charts/Figure.js";
import { html } from "../ui/html.js";
import { BestSeeds } from "./BestSeeds.js";
import { Cascades } from "./Cascades.js";
import { Centralities } from "./Centralities.js";
import { Clustering } from "./Clustering.js";
import { Degrees } from "./Degrees.js";
import { sourceOf } from "./describe.js";
import { Ensemble } from "./Ensemble.js";
import { Generic } from "./Generic.js";
import { LocalCoreness } from "./LocalCoreness.js";
import { Rankings } from "./Rankings.js";
import { Shells } from "./Shells.js";
import { Spread } from "./Spread.js";
import { Study } from "./Study.js";
import { Summary } from "./Summary.js";
import { Sweep } from "./Sweep.js";
import { Walks } from "./Walks.js";

/** @type {Record<string, (props: {result: any, job: Job}) => Children>} */
const VIEWS = {
  degrees: Degrees,
  summary: Summary,
  clustering: Clustering,
  shells: Shells,
  "local-coreness": LocalCoreness,
  cascades: Cascades,
  "cascade-sweep": Sweep,
  spread: Spread,
  "best-seeds": BestSeeds,
  centralities: Centralities,
  rankings: Rankings,
  walks: Walks,
  ensemble: Ensemble,
};

/**
 * The charts and tables of a result. They need no server, so reports use them too. The children are the drawings of
 * the network, which do need one.
 * @param {{job: Job, children?: Children}} props
 */
export const Result = ({ job, children }) => html`
  <${ChartSource.Provider} value=${sourceOf(job)}>
    ${
      job.kind === STUDY
        ? html`<${Study} result=${job.result}>${children}<//>`
        : html`<${VIEWS[job.kind] ?? Generic} result=${job.result} job=${job} />${children}`
    }
  <//>`;
