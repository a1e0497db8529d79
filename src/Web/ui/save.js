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
  saveUrl(url, `${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}.${extension}`);
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
