import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";

/** A ref for an element, and that element's width as it changes. The width is 0 at first. */
export function useWidth() {
  const ref = useRef(/** @type {HTMLElement | null} */ (null));
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    observer.observe(/** @type {HTMLElement} */ (ref.current));
    return () => observer.disconnect();
  }, []);
  return { ref, width };
}

/**
 * The present time, kept up to date while `isTicking`.
 * @param {boolean} isTicking
 */
export function useNow(isTicking) {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = isTicking ? setInterval(() => setTick((tick) => tick + 1), 200) : undefined;
    return () => clearInterval(timer);
  }, [isTicking]);
  return Date.now();
}

/** Runs what a button asks for, and keeps whether it is busy and how it failed. */
export function useAction() {
  const [state, setState] = useState(/** @type {{isBusy: boolean, error?: Error}} */ ({ isBusy: false }));

  /** @param {() => Promise<unknown>} action */
  async function run(action) {
    setState({ isBusy: true });
    try {
      await action();
      setState({ isBusy: false });
    } catch (error) {
      setState({ isBusy: false, error: /** @type {Error} */ (error) });
    }
  }

  return { ...state, run, reset: () => setState({ isBusy: false }) };
}
