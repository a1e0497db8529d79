import { useSignalEffect } from "@preact/signals";
import { useEffect, useRef, useState } from "preact/hooks";
import { changes } from "../api/feed.js";

/**
 * @template T
 * @typedef {{value?: T, error?: Error, isStale: boolean, retry: () => void}} Loading
 */

/** For lists, which any job can change. */
export const always = () => true;

/**
 * Loads a value, and again when a key changes; the old value is marked stale in the meantime. When the server has
 * news, it also reloads after an error and while `canChange` holds.
 * @template T
 * @param {() => Promise<T>} load
 * @param {unknown[]} keys
 * @param {(value: T) => boolean} [canChange]
 * @returns {Loading<T>}
 */
export function useLoad(load, keys, canChange) {
  const key = JSON.stringify(keys);
  const [outcome, setOutcome] = useState(/** @type {{key?: string, value?: T, error?: Error}} */ ({}));
  const reload = useRef(() => {});

  useEffect(() => {
    let isCurrent = true;
    let isBusy = false;
    let isSettled = false;

    async function run() {
      if (isBusy || isSettled || !isCurrent) {
        return;
      }
      isBusy = true;
      const changesBefore = changes.peek();
      const next = await load().then(
        (value) => ({ key, value, error: undefined }),
        (error) => ({ key, value: undefined, error }),
      );
      isBusy = false;
      if (!isCurrent) {
        return;
      }
      isSettled = !next.error && !canChange?.(/** @type {T} */ (next.value));
      // While the server is away, what is already on the page stays there.
      setOutcome((shown) => (next.error?.status === 0 && shown.key === key && !shown.error ? shown : next));
      if (changes.peek() !== changesBefore) {
        run();
      }
    }

    reload.current = run;
    run();
    return () => {
      isCurrent = false;
    };
  }, [key]);

  useSignalEffect(() => {
    if (changes.value > 0) {
      queueMicrotask(reload.current);
    }
  });

  const isStale = outcome.key !== key;
  return { value: outcome.value, error: isStale ? undefined : outcome.error, isStale, retry: () => reload.current() };
}
