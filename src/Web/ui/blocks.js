// The pieces that pages and reports are laid out from.

/** @import { Children } from "./html.js" */
import { useEffect } from "preact/hooks";
import { plain, words } from "./format.js";
import { html } from "./html.js";

/**
 * Also names the browser's tab.
 * @param {{title: string, above?: Children, below?: Children, children?: Children}} props
 */
export function PageHeader({ title, above, below, children }) {
  useEffect(() => {
    document.title = `${title} · Corewalk`;
    return () => {
      document.title = "Corewalk";
    };
  }, [title]);
  return html`
    <header class="page-header">
      <div>
        ${above && html`<p class="eyebrow">${above}</p>`}
        <h1>${title}</h1>
        ${below && html`<p class="lead">${below}</p>`}
      </div>
      ${children && html`<div class="actions">${children}</div>`}
    </header>`;
}

/** @param {{title: string, lead?: Children, aside?: Children, children: Children}} props */
export const Section = ({ title, lead, aside, children }) => html`
  <section class="section">
    <header>
      <div>
        <h2>${title}</h2>
        ${lead && html`<p class="lead">${lead}</p>`}
      </div>
      ${aside}
    </header>
    ${children}
  </section>`;

/** @param {{notes?: string[], children?: Children}} props */
export function Notes({ notes = [], children }) {
  if (notes.length === 0) {
    return null;
  }
  return html`
    <div class="notes" role="note">
      ${notes.map((note) => html`<p>${note}</p>`)}
      ${children}
    </div>`;
}

/**
 * Headline numbers.
 * @param {{items: {label: string, value: string, detail?: string}[]}} props
 */
export const Stats = ({ items }) => html`
  <dl class="stats">
    ${items.map(
      ({ label, value, detail }) => html`
        <div>
          <dt>${label}</dt>
          <dd class="stat-value">${value}</dd>
          ${detail && html`<dd class="stat-detail">${detail}</dd>`}
        </div>`,
    )}
  </dl>`;

/**
 * The fields of an object that are set. Numbers keep every digit unless a format is given.
 * @param {{fields: object, formatNumber?: (value: number) => string}} props
 */
export const Facts = ({ fields, formatNumber = String }) => html`
  <dl class="facts">
    ${Object.entries(fields)
      .filter(([, value]) => value != null)
      .map(([name, value]) => html`<div><dt>${words(name)}</dt><dd>${plain(value, formatNumber)}</dd></div>`)}
  </dl>`;
