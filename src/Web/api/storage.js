/**
 * One of the browser's storages. A sandboxed preview or blocked cookies deny it, and items then last until a reload.
 * @param {"localStorage" | "sessionStorage"} name
 * @returns {Pick<Storage, "getItem" | "setItem">}
 */
export function openStorage(name) {
  try {
    return window[name];
  } catch {
    const items = new Map();
    return { getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) };
  }
}
