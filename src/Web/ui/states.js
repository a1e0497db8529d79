// What stands in for content that is loading, missing or broken.

/** @import { Children } from "./html.js" */
/** @import { Loading } from "./useLoad.js" */
import { Problem } from "../api/http.js";
import { html } from "./html.js";
import { links } from "./route.js";

/** @param {{label?: string}} props */
export const Spinner = ({ label = "Loading" }) => html`<p class="loading" role="status">${label}…</p>`;

/** @param {{children: Children}} props */
export const Toast = ({ children }) => html`<p class="toast" role="status">${children}</p>`;

/** @param {{error?: {message: string}}} props */
export const ErrorMessage = ({ error }) => error && html`<p class="error-message" role="alert">${error.message}</p>`;

/** @param {{title: string, children: Children}} props */
export const Empty = ({ title, children }) => html`
  <div class="empty">
    <p class="empty-title">${title}</p>
    ${children}
  </div>`;

/** @param {{message: string}} props */
export const NotFound = ({ message }) => html`
  <${Empty} title="Nothing is here">
    <p role="alert">${message}</p>
    <a class="button" href=${links.graphs()}>See the graphs</a>
  <//>`;

/**
 * The view of a value once it has loaded, and until then a spinner or the error.
 * @template T
 * @param {Loading<T>} loading
 * @param {(value: T) => Children} view
 * @param {string} [label]
 */
export function whenLoaded({ value, error, isStale, retry }, view, label) {
  if (error instanceof Problem && error.status === 404) {
    return html`<${NotFound} message=${error.message} />`;
  }
  if (error) {
    return html`
      <${Empty} title="This could not be loaded">
        <p role="alert">${error.message}</p>
        <button class="button" onClick=${retry}>Try again</button>
      <//>`;
  }
  if (value === undefined) {
    return html`<${Spinner} label=${label} />`;
  }
  return html`${view(value)}${isStale && html`<${Toast}>Loading…<//>`}`;
}
