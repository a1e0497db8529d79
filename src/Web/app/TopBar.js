import { STUDY } from "../api/catalog.js";
import { listJobs } from "../api/client.js";
import { needsKey } from "../api/http.js";
import { NavLink } from "../ui/controls.js";
import { html } from "../ui/html.js";
import { Icon } from "../ui/Icon.js";
import { links, route } from "../ui/route.js";
import { theme, toggleTheme } from "../ui/theme.js";
import { always, useLoad } from "../ui/useLoad.js";

const PLACES = [
  { title: "Graphs", href: links.graphs(), roots: ["graphs", "generate", "upload"] },
  { title: "Experiments", href: links.run(STUDY), roots: ["run"] },
  { title: "Jobs", href: links.jobs(), roots: ["jobs"], hasCount: true },
  { title: "Compare", href: links.compare([]), roots: ["compare"] },
];

export function TopBar() {
  const [root] = route.value.segments;
  const isDark = theme.value === "dark";
  const themeLabel = `Switch to the ${isDark ? "light" : "dark"} theme`;
  const skip = () => document.querySelector("main")?.focus();
  return html`
    <header class="top-bar">
      <div>
        <button class="skip button" onClick=${skip}>Skip to the content</button>
        <a class="brand" href=${links.home}><img src="favicon.svg" alt="" width="24" height="24" />Corewalk</a>
        <nav aria-label="Main">
          ${PLACES.map(
            ({ title, href, roots, hasCount }) => html`
              <${NavLink} href=${href} isCurrent=${roots.includes(root)}>
                ${title}${hasCount && !needsKey.value && html`<${ActiveCount} />`}
              <//>`,
          )}
        </nav>
        <a class="button quiet" href="swagger">API</a>
        <button class="button quiet icon-only" aria-label=${themeLabel} title=${themeLabel} onClick=${toggleTheme}>
          <${Icon} name=${isDark ? "sun" : "moon"} />
        </button>
      </div>
    </header>`;
}

function ActiveCount() {
  const load = () => Promise.all(["running", "queued"].map((state) => listJobs({ state, limit: 1 })));
  const active = useLoad(load, [], always).value?.reduce((sum, page) => sum + page.total, 0) ?? 0;
  return active > 0 && html`<span class="badge">${active}<span class="visually-hidden"> unfinished</span></span>`;
}
