/** @import { Query } from "./http.js" */
/** @import { Fields, Graph, Job, Layering, NodeRow, Origin, Page, Picture } from "./types.js" */
import { noteChange } from "./feed.js";
import { Problem, renewSession, send, withQuery } from "./http.js";

/** @param {string} id */
const jobPath = (id) => `api/jobs/${encodeURIComponent(id)}`;

/** @param {string} id */
const graphPath = (id) => `api/graphs/${encodeURIComponent(id)}`;

/**
 * @param {string} path
 * @param {Query} [query]
 */
const get = async (path, query) => (await send("GET", withQuery(path, query))).json();

/**
 * Lists are refreshed at once, without waiting for the hub.
 * @param {string} method
 * @param {string} path
 * @param {Fields} [body]
 */
async function change(method, path, body) {
  const response = await send(method, path, { body });
  noteChange();
  return response;
}

/** @param {Job} job */
export const isFinished = (job) => job.state !== "queued" && job.state !== "running";

/**
 * @param {Query} query
 * @returns {Promise<Page<Job>>}
 */
export const listJobs = (query) => get("api/jobs", query);

/**
 * @param {string} id
 * @returns {Promise<Job>}
 */
export const getJob = (id) => get(jobPath(id));

/**
 * @param {string} path
 * @param {Fields} parameters
 * @returns {Promise<Job>}
 */
export const startJob = async (path, parameters) => (await change("POST", path, parameters)).json();

/** @param {string} id */
export const cancelJob = (id) => change("POST", `${jobPath(id)}/cancel`);

/** @param {string} id */
export const deleteJob = (id) => change("DELETE", jobPath(id));

/**
 * @param {string} id
 * @param {string} table
 */
export const tableUrl = (id, table) => `${jobPath(id)}/tables/${encodeURIComponent(table)}.csv`;

/**
 * @param {Query} query
 * @returns {Promise<Page<Graph>>}
 */
export const listGraphs = (query) => get("api/graphs", query);

/**
 * @param {string} id
 * @returns {Promise<Graph>}
 */
export const getGraph = (id) => get(graphPath(id));

/**
 * @param {string} id
 * @param {string} name
 */
export const renameGraph = (id, name) => change("PATCH", graphPath(id), { name });

/**
 * @param {string} id
 * @returns {Promise<{epidemicThreshold: number | null, proposedP: number | null}>}
 */
export const getThreshold = (id) => get(`${graphPath(id)}/threshold`);

/** @param {string} id */
export const deleteGraph = (id) => change("DELETE", graphPath(id));

/**
 * @param {string} id
 * @param {Query} query
 * @returns {Promise<Page<NodeRow>>}
 */
export const listNodes = (id, query) => get(`${graphPath(id)}/nodes`, query);

/**
 * @param {string} id
 * @param {string} format
 * @param {string} [job] Whose per-node values the file is to hold.
 */
export const exportUrl = (id, format, job) => withQuery(`${graphPath(id)}/export`, { format, job });

/**
 * @param {string} id
 * @param {object} request
 * @param {"rings" | "growth" | "network"} request.view
 * @param {number} request.maxNodes
 * @param {number} [request.maxEdges]
 * @param {Layering} [request.layering]
 * @param {string[]} [request.include]
 * @param {string} [request.job]
 * @returns {Promise<Picture>}
 */
export const getPicture = async (id, request) =>
  (await send("POST", `${graphPath(id)}/picture`, { body: request })).json();

/**
 * Empty where the job that made the graph has been deleted.
 * @param {Graph} graph
 * @returns {Promise<Origin>}
 */
export async function getOrigin(graph) {
  try {
    return (graph.jobId && (await getJob(graph.jobId)).result) || {};
  } catch (error) {
    if (error instanceof Problem && error.status === 404) {
      return {};
    }
    throw error;
  }
}

/**
 * Renews the cookie that a download needs, and throws the Problem that it would meet, which a plain link cannot show.
 * @param {string} url
 */
export async function prepareDownload(url) {
  await renewSession();
  await send("GET", `${url}${url.includes("?") ? "&" : "?"}check=true`);
}
