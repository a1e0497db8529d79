/** @import { Query } from "../api/http.js" */
/** @import { Job } from "../api/types.js" */
import { signal } from "@preact/signals";
import { withQuery } from "../api/http.js";

function read() {
  const [path, search] = location.hash.replace(/^#\/?/, "").split("?");
  return { segments: path.split("/"), query: new URLSearchParams(search) };
}

/** The part of the address after "#/". */
export const route = signal(read());

addEventListener("hashchange", () => {
  route.value = read();
});

/** @param {string} link */
export const go = (link) => location.assign(link);

/**
 * Moves on without leaving a stop for the back button.
 * @param {string} link
 */
export const redirect = (link) => location.replace(link);

export const links = {
  home: "#/",
  upload: "#/upload",
  /** @param {Query} [query] */
  graphs: (query) => withQuery("#/graphs", query),
  /**
   * @param {string} id
   * @param {string} [tab]
   * @param {Query} [query]
   */
  graph: (id, tab, query) => withQuery(tab ? `#/graphs/${id}/${tab}` : `#/graphs/${id}`, query),
  /** @param {Query} [query] */
  jobs: (query) => withQuery("#/jobs", query),
  /** @param {string} id */
  job: (id) => `#/jobs/${id}`,
  /**
   * @param {string} model
   * @param {Query} [query]
   */
  generate: (model, query) => withQuery(`#/generate/${model}`, query),
  /**
   * @param {string} kind
   * @param {Query} [query]
   */
  run: (kind, query) => withQuery(`#/run/${kind}`, query),
  /** @param {string[]} ids */
  compare: (ids) => (ids.length > 0 ? `#/compare?jobs=${ids.join(",")}` : "#/compare"),
};

/**
 * The form of a job, filled in as it was run, but for any edits.
 * @param {Job} job
 * @param {Query} [edits]
 */
export function againLink(job, edits) {
  if (job.type === "import") {
    return links.upload;
  }
  return (job.type === "generation" ? links.generate : links.run)(job.kind, { job: job.id, ...edits });
}
