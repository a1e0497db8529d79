import { render } from "preact";
import { followJobs } from "../api/feed.js";
import { html } from "../ui/html.js";
import { App } from "./App.js";

followJobs();
render(html`<${App} />`, /** @type {HTMLElement} */ (document.getElementById("app")));
