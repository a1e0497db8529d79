import { h, render } from "preact";

render(h("h1", null, "Corewalk"), /** @type {HTMLElement} */ (document.getElementById("app")));
