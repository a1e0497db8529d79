/**
 * Has the browser download an address.
 * @param {string} url
 * @param {string} [fileName]
 */
export function saveUrl(url, fileName = "") {
  Object.assign(document.createElement("a"), { href: url, download: fileName }).click();
}

/**
 * @param {Blob} content
 * @param {string} title
 * @param {string} extension
 */
export function saveFile(content, title, extension) {
  const url = URL.createObjectURL(content);
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+(\.\d+)?/gu) ?? ["corewalk"];
  saveUrl(url, `${words.join("-").slice(0, 150)}.${extension}`);
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
