// The hub's news about jobs. It only says when to look again: what a view shows always comes from the API, so a lost
// message costs nothing once the connection is back.

/** @import { Job } from "./types.js" */
import { HttpTransportType, HubConnectionBuilder, LogLevel } from "@microsoft/signalr";
import { signal } from "@preact/signals";
import { needsKey, renewSession, storedKey } from "./http.js";

const RETRY_MS = 1500;
const GATHER_MS = 150;
const REMEMBERED_JOBS = 200;

export const isOffline = signal(false);

/** Rises whenever jobs or graphs may have changed. */
export const changes = signal(0);

const latest = signal(/** @type {Map<string, Job>} */ (new Map()));
let isGathering = false;

/** A burst of changes counts as one. */
export function noteChange() {
  if (isGathering) {
    return;
  }
  isGathering = true;
  setTimeout(() => {
    isGathering = false;
    changes.value += 1;
  }, GATHER_MS);
}

/**
 * A job with the hub's newest progress. A component that calls this follows the job.
 * @param {Job} job
 */
export function withLiveProgress(job) {
  const news = latest.value.get(job.id);
  return news && news.revision >= job.revision ? news : job;
}

/** @param {Job} job */
function receive(job) {
  const known = latest.value.get(job.id);
  if (known && known.revision > job.revision) {
    return;
  }
  const others = [...latest.value].filter(([id]) => id !== job.id).slice(-REMEMBERED_JOBS);
  latest.value = new Map([...others, [job.id, job]]);
  if (known?.revision !== job.revision) {
    noteChange();
  }
}

/**
 * A plain WebSocket is one request, so any of several API processes can take it. Negotiating takes more, which must
 * all reach the same process, but it also gets through a proxy that has no WebSockets.
 * @param {boolean} negotiates
 */
function hubConnection(negotiates) {
  const direct = { skipNegotiation: true, transport: HttpTransportType.WebSockets };
  const hub = new HubConnectionBuilder()
    .withUrl(new URL("hubs/jobs", document.baseURI).href, { accessTokenFactory: storedKey, ...(!negotiates && direct) })
    .configureLogging(LogLevel.None)
    .build();
  hub.on("jobChanged", receive);
  hub.on("jobDeleted", noteChange);
  hub.onclose(retry);
  return hub;
}

function retry() {
  isOffline.value = !needsKey.value;
  setTimeout(followJobs, RETRY_MS);
}

/** Connects to the hub, and again whenever the connection is lost. */
export async function followJobs() {
  if (needsKey.value) {
    isOffline.value = false;
    setTimeout(followJobs, GATHER_MS);
    return;
  }
  try {
    // The hub hides why it refuses, so this is what notices that the server's key has changed.
    await renewSession();
    await hubConnection(false)
      .start()
      .catch(() => hubConnection(true).start());
    latest.value = new Map();
    isOffline.value = false;
    noteChange();
  } catch {
    retry();
  }
}
