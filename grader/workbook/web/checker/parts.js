/** The large files that the page carries, each gzipped and in base 64. */

/**
 * @param {string} name
 * @returns {Promise<ArrayBuffer>}
 */
export async function inflated(name) {
  const text = atob(document.querySelector(`script[data-part="${name}"]`)?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}
