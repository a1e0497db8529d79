/** @import { Preview, Upload } from "../../api/imports.js" */
/** @import { Fields, Reading } from "../../api/types.js" */
import { useEffect, useRef, useState } from "preact/hooks";
import { previewImport } from "../../api/imports.js";

const TYPING_MS = 250;

/**
 * How a file is to be read: what the server makes of it, under the options that were typed and the changes that were
 * clicked. The preview follows each change.
 * @param {Upload} upload
 * @param {Fields} typed
 * @param {Fields} [firstChanges]
 */
export function useReading(upload, { name, ...typed }, firstChanges = {}) {
  const typedKey = JSON.stringify(typed);
  const [clicked, setClicked] = useState({ typedKey, changes: firstChanges });
  const changes = clicked.typedKey === typedKey ? clicked.changes : {};
  const asked = { ...typed, ...changes };
  const key = JSON.stringify(asked);

  const [seen, setSeen] = useState(/** @type {{key?: string, preview?: Preview, error?: Error}} */ ({}));
  const [readings, setReadings] = useState(/** @type {Reading[]} */ ([]));
  const [attempt, setAttempt] = useState(0);
  const [sent, setSent] = useState(0);
  const aborter = useRef(new AbortController());

  useEffect(() => {
    let isCurrent = true;
    const own = new AbortController();
    aborter.current = own;
    const look = async () => {
      const next = await previewImport(upload, asked, { onProgress: setSent, signal: own.signal }).then(
        (preview) => ({ key, preview }),
        (error) => ({ key, preview: undefined, error }),
      );
      if (isCurrent) {
        setSeen(next);
        // Once one has been chosen the server offers none, but the others must stay on offer.
        setReadings((earlier) => (next.preview?.readings.length ? next.preview.readings : earlier));
      }
    };
    const timer = setTimeout(look, seen.key === undefined || Object.keys(changes).length > 0 ? 0 : TYPING_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
      own.abort();
    };
  }, [key, attempt]);

  // The server gives a column as its position, however it was named.
  const isFresh = seen.key === key;
  const options = { ...asked, ...seen.preview?.options, ...(isFresh ? switchesOf(changes) : changes), name };
  return {
    preview: seen.preview,
    error: seen.error,
    isFresh,
    sent,
    /** @type {Fields} */
    options,
    changes,
    readings,
    setReadings,
    change: (/** @type {Fields} */ more) => setClicked({ typedKey, changes: { ...changes, ...more } }),
    choose: (/** @type {Reading} */ reading) => setClicked({ typedKey, changes: reading.options }),
    cancel: () => aborter.current.abort(),
    retry() {
      setSeen({});
      setAttempt(attempt + 1);
    },
  };
}

/**
 * The server proposes all that a file declares, even what has been turned off.
 * @param {Fields} changes
 */
const switchesOf = ({ directed, weighted, weightColumn }) => ({
  ...(directed === false && { directed }),
  ...(weighted === false && !weightColumn && { weighted, weightColumn: undefined }),
});
