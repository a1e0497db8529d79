// The explorer's view lives in the address, so that it can be bookmarked and shared.

import { useLayoutEffect, useState } from "preact/hooks";
import { route } from "../ui/route.js";

const NAMES = /** @type {const} */ ([
  "values",
  "layout",
  "layering",
  "color",
  "size",
  "pick",
  "peel",
  "node",
  "spread",
  "at",
]);

/** @typedef {Partial<Record<(typeof NAMES)[number], string>>} View What is not set has its default. */

const readQuery = () => new URLSearchParams(location.hash.split("?")[1]);

/** @returns {View} */
function readView() {
  const query = readQuery();
  return Object.fromEntries(NAMES.filter((name) => query.has(name)).map((name) => [name, query.get(name)]));
}

/**
 * A change neither redraws the rest of the page nor leaves a stop for the back button.
 * @returns {[View, (changes: View) => void]}
 */
export function useView() {
  const [view, setView] = useState(readView);
  const address = route.value;
  useLayoutEffect(() => setView(readView()), [address]);

  /** @param {View} changes */
  function change(changes) {
    const query = readQuery();
    for (const [name, value] of Object.entries(changes)) {
      if (value) {
        query.set(name, value);
      } else {
        query.delete(name);
      }
    }
    const path = location.hash.split("?")[0] || "#/";
    history.replaceState(history.state, "", query.size > 0 ? `${path}?${query}` : path);
    setView(readView());
  }

  return [view, change];
}
