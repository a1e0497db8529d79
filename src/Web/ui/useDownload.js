import { prepareDownload } from "../api/client.js";
import { useAction } from "./hooks.js";
import { saveUrl } from "./save.js";

/** Has the browser itself fetch a file from the server, however large, and keeps why the server refused. */
export function useDownload() {
  const { error, run } = useAction();

  /** @param {string} url */
  const start = (url) =>
    run(async () => {
      await prepareDownload(url);
      saveUrl(url);
    });

  return { error, start };
}
