/** @import { Children } from "../ui/html.js" */
/** @import { Chart } from "./chart.js" */
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { DownloadButton } from "../ui/controls.js";
import { html } from "../ui/html.js";
import { Drawing } from "./Drawing.js";
import { saveCsv, saveSvg } from "./downloads.js";
import { Legend } from "./Swatch.js";

/** The network, process and p of the charts inside. A saved chart leaves its page, so it says them itself. */
export const ChartSource = createContext("");

/**
 * A chart in a card. Its children go below it.
 * @param {{chart: Chart, controls?: Children, children?: Children}} props
 */
export function Figure({ chart, controls, children }) {
  const source = useContext(ChartSource);
  const hasData = chart.rows.length > 0;
  const { title, whyEmpty = "There is nothing to draw." } = chart;
  return html`
    <figure class="card figure" aria-label=${title}>
      <header>
        <h3>${title}</h3>
        ${controls}
      </header>
      <${Legend} keys=${chart.legend} />
      ${hasData ? html`<${Drawing} chart=${chart} />` : html`<p class="no-data">${whyEmpty}</p>`}
      ${children}
      ${
        hasData &&
        html`
          <figcaption>
            <p>${chart.caption}</p>
            <div class="downloads">
              <${DownloadButton} what=${title} format="SVG" onClick=${() => saveSvg(chart, source)} />
              <${DownloadButton} what=${title} format="CSV" onClick=${() => saveCsv(chart, source)} />
            </div>
          </figcaption>`
      }
    </figure>`;
}
