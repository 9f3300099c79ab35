/** A short name for a text, the same on a server and in a browser. It keeps the ids of two texts on one page apart. */
export function fingerprint(text: string): string {
  let hash = 0;
  for (let index = 0; index < text.length; index++)
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) >>> 0;
  return hash.toString(36);
}
