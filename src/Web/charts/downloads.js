/** @import { Chart, Key } from "./chart.js" */
import { csvFormat } from "d3-dsv";
import { render } from "preact";
import { html } from "../ui/html.js";
import { saveFile } from "../ui/save.js";
import { resolveColor } from "../ui/theme.js";
import { draw } from "./chart.js";
import { Swatch } from "./Swatch.js";

const WIDTH = 640;
const PADDING = 16;
const LINE = 20;
const FONT = "Helvetica, Arial, sans-serif";

/**
 * @param {Pick<Chart, "title" | "rows">} table
 * @param {string} source Its network, process and p, which go in the file's name.
 */
export function saveCsv({ title, rows }, source) {
  const safe = rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, cell]) => [name, inert(cell)])));
  saveFile(new Blob([`${csvFormat(safe)}\n`], { type: "text/csv" }), `${title} ${source}`, "csv");
}

/**
 * A spreadsheet would run a name such as "=1+1" as a formula.
 * @param {unknown} cell
 */
const inert = (cell) => (typeof cell === "string" && /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell);

/**
 * A file that stands alone: with its title, source and legend, on white, and in plain colours.
 * @param {Chart} chart
 * @param {string} source Its network, process and p. Each line of it starts a line in the file.
 */
export function saveSvg(chart, source) {
  const plot = draw(chart, WIDTH);
  const keys = placeKeys(chart.legend);
  const lines = source.split("\n").flatMap(wrap);
  const legendTop = LINE * (1 + lines.length);
  const plotTop = legendTop + (keys.length > 0 ? keys[keys.length - 1].y + LINE : 0) + 6;
  const width = WIDTH + 2 * PADDING;
  const height = plotTop + Number(plot.getAttribute("height")) + 2 * PADDING;

  const holder = document.createElement("div");
  render(
    html`
      <svg width=${width} height=${height} viewBox="0 0 ${width} ${height}" font-family=${FONT} font-size="12">
        <rect width="100%" height="100%" fill="white" />
        <g transform="translate(${PADDING} ${PADDING})" fill="var(--ink)">
          <text y="12" font-size="15" font-weight="bold">${chart.title}</text>
          ${lines.map((line, i) => html`<text y=${12 + LINE * (i + 1)} fill="var(--muted)">${line}</text>`)}
          ${keys.map(
            ({ label, color, shape, x, y }) => html`
              <g transform="translate(${x} ${legendTop + 6 + y})">
                <${Swatch} color=${color} shape=${shape} /><text x="23" y="10">${label}</text>
              </g>`,
          )}
        </g>
      </svg>`,
    holder,
  );

  plot.querySelector("style")?.remove();
  plot.removeAttribute("style");
  const placement = { x: PADDING, y: PADDING + plotTop, overflow: "visible", "font-family": FONT, "font-size": 12 };
  for (const [name, value] of Object.entries({ ...placement, color: "var(--ink)" })) {
    plot.setAttribute(name, String(value));
  }
  const file = holder.children[0];
  file.append(plot);
  writeOutColors(file);
  const content = new Blob([new XMLSerializer().serializeToString(file)], { type: "image/svg+xml" });
  saveFile(content, `${chart.title} ${source}`, "svg");
}

/**
 * Breaks a text at spaces into lines that fit the file's width.
 * @param {string} text
 */
const wrap = (text) => text.match(/\S.{0,104}(?=\s|$)|\S{105}/gu) ?? [];

/**
 * Flows the legend into lines.
 * @param {Key[]} legend
 */
function placeKeys(legend) {
  const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
  ruler.font = `12px ${FONT}`;
  let x = 0;
  let y = 0;
  return legend.map((key) => {
    const width = ruler.measureText(key.label).width + 40;
    if (x > 0 && x + width > WIDTH) {
      x = 0;
      y += LINE;
    }
    x += width;
    return { ...key, x: x - width, y };
  });
}

/**
 * Drawing programs do not know CSS variables.
 * @param {Element} svg
 */
function writeOutColors(svg) {
  /** @type {Record<string, string>} */
  const colors = {};
  for (const attribute of [...svg.querySelectorAll("*")].flatMap((element) => [...element.attributes])) {
    const token = /^var\(--(.+)\)$/.exec(attribute.value)?.[1];
    if (token) {
      colors[token] ??= resolveColor(token, "light");
      attribute.value = colors[token];
    }
  }
}
