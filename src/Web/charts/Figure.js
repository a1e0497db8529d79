/** @import { Children } from "../ui/html.js" */
/** @import { Chart } from "./chart.js" */
import { useLayoutEffect } from "preact/hooks";
import { useWidth } from "../ui/hooks.js";
import { html } from "../ui/html.js";
import { Icon } from "../ui/Icon.js";
import { draw } from "./chart.js";
import { saveCsv, saveSvg } from "./downloads.js";
import { Legend } from "./Swatch.js";

/**
 * A chart in a card. Its children go below it.
 * @param {{chart: Chart, controls?: Children, children?: Children}} props
 */
export function Figure({ chart, controls, children }) {
  const hasData = chart.rows.length > 0;
  const { whyEmpty = "There is nothing to draw." } = chart;
  const download = (/** @type {string} */ format, /** @type {(chart: Chart) => void} */ save) => html`
    <button class="button small quiet" aria-label="Download ${chart.title} as ${format}" onClick=${() => save(chart)}>
      <${Icon} name="download" />${format}
    </button>`;

  return html`
    <figure class="card figure" aria-label=${chart.title}>
      <header>
        <h3>${chart.title}</h3>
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
            <div class="downloads">${download("SVG", saveSvg)}${download("CSV", saveCsv)}</div>
          </figcaption>`
      }
    </figure>`;
}

/** @param {{chart: Chart}} props */
function Drawing({ chart }) {
  const { ref, width } = useWidth();
  useLayoutEffect(() => {
    if (width > 0) {
      const svg = draw(chart, width);
      svg.setAttribute("aria-hidden", "true");
      ref.current?.replaceChildren(svg);
    }
  }, [chart, width]);
  const label = `Chart: ${chart.title}. Its numbers download as CSV.`;
  return html`<div class="drawing" ref=${ref} role="img" aria-label=${label}></div>`;
}
