// The script inside report.html. It draws what Api/Reports wrote into the page, and asks no server for anything.

import { render } from "preact";
import { catalog } from "../api/catalog.js";
import { bestSeedsOf, pseudoCoresOf } from "../explorer/jobValues.js";
import { networkSvg } from "../explorer/networkSvg.js";
import { Result } from "../results/Result.js";
import { html } from "../ui/html.js";
import { IsPrinted } from "../ui/printed.js";

const elementOf = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const { job, models, picture } = JSON.parse(elementOf("data").textContent);
catalog.value = { ...catalog.value, models };

// The plain tables stay until their replacement is whole.
const charts = Object.assign(document.createElement("div"), { id: "result", className: "stack" });
render(html`<${IsPrinted.Provider} value=${true}><${Result} job=${job} /><//>`, charts);
elementOf("result").replaceWith(charts);

if (picture) {
  const marked = { pseudoCores: pseudoCoresOf(job), seeds: bestSeedsOf(job) };
  elementOf("network").append(networkSvg(picture, { ...marked, title: job.graphName }));
}
