import { signal } from "@preact/signals";
import { openStorage } from "./storage.js";

const KEY_ITEM = "corewalk.key";
const storage = openStorage("sessionStorage");

/** True from the moment the server asks for an API key until it has accepted one. */
export const needsKey = signal(false);

export const storedKey = () => storage.getItem(KEY_ITEM) ?? "";

/** A refusal from the server, or status 0 where it could not be reached. */
export class Problem extends Error {
  /**
   * @param {number} status
   * @param {{detail?: string, title?: string, errors?: Record<string, string[]>}} body
   */
  constructor(status, body) {
    super(body.detail ?? body.title ?? `The server answered with status ${status}.`);
    this.status = status;
    this.errors = body.errors ?? {};
  }
}

const unreachable = () => new Problem(0, { detail: "The server cannot be reached. Is Corewalk still running?" });

/**
 * @param {number} status
 * @param {string} text
 */
function refusal(status, text) {
  if (status === 401) {
    needsKey.value = true;
  }
  try {
    return new Problem(status, JSON.parse(text));
  } catch {
    return new Problem(status, {});
  }
}

/** @typedef {Record<string, unknown>} Query */

/**
 * A path with those of the query's values that are set.
 * @param {string} path
 * @param {Query} query
 */
export function withQuery(path, query = {}) {
  const given = Object.entries(query).filter(([, value]) => value != null && value !== "");
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return given.length > 0 ? `${path}?${search}` : path;
}

/**
 * Resolves once the headers of a good answer are in, and throws a Problem otherwise.
 * @param {string} method
 * @param {string} path
 * @param {{body?: unknown, signal?: AbortSignal, key?: string}} options
 */
export async function send(method, path, { body, signal, key = storedKey() } = {}) {
  const headers = {
    ...(key && { Authorization: `Bearer ${key}` }),
    ...(body !== undefined && { "Content-Type": "application/json" }),
  };
  const response = await fetch(path, { method, headers, signal, body: JSON.stringify(body) }).catch(() => null);
  if (!response) {
    throw unreachable();
  }
  if (!response.ok) {
    throw refusal(response.status, await response.text());
  }
  return response;
}

/**
 * Posts a form with files. Unlike fetch, XMLHttpRequest tells how much of it has gone.
 * @param {string} path
 * @param {FormData} form
 * @param {(fraction: number) => void} onProgress
 * @param {AbortSignal} signal
 * @returns {Promise<any>}
 */
export function sendForm(path, form, onProgress, signal) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", path);
    if (storedKey()) {
      request.setRequestHeader("Authorization", `Bearer ${storedKey()}`);
    }
    request.upload.onprogress = (event) => onProgress(event.total > 0 ? event.loaded / event.total : 0);
    request.onload = () =>
      request.status < 300
        ? resolve(JSON.parse(request.responseText))
        : reject(refusal(request.status, request.responseText));
    request.onerror = () => reject(unreachable());
    request.onabort = () => reject(new Problem(0, { detail: "The upload was canceled." }));
    signal.addEventListener("abort", () => request.abort());
    request.send(form);
  });
}

/**
 * Checks a key and keeps it for this tab. The cookie that comes back lets plain links download.
 * @param {string} key
 */
export async function openSession(key) {
  await send("POST", "api/session", { key });
  storage.setItem(KEY_ITEM, key);
  needsKey.value = false;
}

/** The cookie lasts a day, which a tab may outlive. Without a key there is nothing to renew. */
export async function renewSession() {
  if (storedKey()) {
    await openSession(storedKey());
  }
}
