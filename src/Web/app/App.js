import { useEffect, useErrorBoundary, useRef } from "preact/hooks";
import { loadCatalog } from "../api/catalog.js";
import { isOffline } from "../api/feed.js";
import { needsKey } from "../api/http.js";
import { GraphPage } from "../graphs/GraphPage.js";
import { GraphsPage, UploadPage } from "../graphs/GraphsPage.js";
import { ComparePage } from "../jobs/ComparePage.js";
import { JobPage } from "../jobs/JobPage.js";
import { JobsPage } from "../jobs/JobsPage.js";
import { NewJobPage } from "../jobs/NewJobPage.js";
import { html } from "../ui/html.js";
import { route } from "../ui/route.js";
import { Empty, NotFound, Toast, whenLoaded } from "../ui/states.js";
import { useLoad } from "../ui/useLoad.js";
import { Home } from "./Home.js";
import { KeyForm } from "./KeyForm.js";
import { TopBar } from "./TopBar.js";

export function App() {
  const catalog = useLoad(loadCatalog, []);
  const main = useRef(/** @type {HTMLElement | null} */ (null));
  const place = route.value.segments.slice(0, 2).join("/");
  const shownPlace = useRef(place);

  // As after a real page load, a keyboard or a screen reader starts again from the top.
  useEffect(() => {
    if (shownPlace.current !== place) {
      shownPlace.current = place;
      scrollTo(0, 0);
      main.current?.focus({ preventScroll: true });
    }
  }, [place]);

  return html`
    <${TopBar} />
    <main class="stack" tabindex="-1" ref=${main}>
      ${needsKey.value ? html`<${KeyForm} />` : whenLoaded(catalog, () => html`<${Page} key=${place} />`)}
      ${isOffline.value && html`<${Toast}>The connection to the server is lost. Reconnecting…<//>`}
    </main>`;
}

function Page() {
  const [error] = useErrorBoundary((thrown) => console.error(thrown));
  if (error) {
    return html`<${Empty} title="This page could not be drawn"><p role="alert">${error.message}</p><//>`;
  }

  const { segments, query } = route.value;
  const [root, id, tab = ""] = segments;
  const noPage = html`<${NotFound} message="The workbench has no page at this address." />`;
  switch (root) {
    case "":
      return html`<${Home} />`;
    case "graphs":
      return id ? html`<${GraphPage} id=${id} tab=${tab} />` : html`<${GraphsPage} />`;
    case "upload":
      return html`<${UploadPage} />`;
    case "generate":
    case "run":
      return id
        ? html`<${NewJobPage} key=${String(query)} isModel=${root === "generate"} name=${id} query=${query} />`
        : noPage;
    case "jobs":
      return id ? html`<${JobPage} id=${id} />` : html`<${JobsPage} state=${query.get("state") ?? ""} />`;
    case "compare":
      return html`<${ComparePage} ids=${query.get("jobs")?.split(",") ?? []} />`;
    default:
      return noPage;
  }
}
