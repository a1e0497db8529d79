/** @import { Fields } from "../api/types.js" */
import { storedKey, withQuery } from "../api/http.js";

/** @param {string} text */
const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/**
 * The key itself stays off the screen.
 * @param {string} path
 * @param {string[]} options
 */
function command(path, options) {
  const key = storedKey() ? ['-H "Authorization: Bearer $COREWALK_KEY"'] : [];
  return [`curl -s ${quoted(new URL(path, document.baseURI).href)}`, ...key, ...options].join(" \\\n  ");
}

/**
 * @param {string} path
 * @param {Fields} request
 */
export const curlForJob = (path, request) => command(`${path}?wait=60`, [`--json ${quoted(JSON.stringify(request))}`]);

/**
 * @param {string} fileName
 * @param {Fields} options
 */
export const curlForImport = (fileName, options) =>
  command(withQuery("api/imports", { wait: 60, ...options }), [
    `-F ${quoted(`file=@"${fileName.replace(/["\\]/g, "\\$&")}"`)}`,
  ]);
