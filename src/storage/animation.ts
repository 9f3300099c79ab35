const textAt = (bytes: Uint8Array, start: number, length: number) =>
  String.fromCharCode(...bytes.subarray(start, start + length));

/** A GIF has no flag for it, so its blocks are walked until a second picture comes. */
function hasSecondFrame(bytes: Uint8Array): boolean {
  const tableSize = (flags = 0) => (flags & 0x80 ? 3 * (2 << (flags & 7)) : 0);
  let frames = 0;
  for (let at = 13 + tableSize(bytes[10]); bytes[at] === 0x2c || bytes[at] === 0x21; at++) {
    if (bytes[at] === 0x2c && ++frames > 1) return true;
    at += bytes[at] === 0x2c ? 11 + tableSize(bytes[at + 9]) : 2;
    for (let size; (size = bytes[at]);) at += size + 1;
  }
  return false;
}

function hasAnimationChunk(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 8; at + 8 <= bytes.length; at += view.getUint32(at) + 12)
    if (textAt(bytes, at + 4, 4) === 'acTL') return true;
  return false;
}

/** Whether a GIF, PNG, WebP or AVIF moves, whatever its name says. `ImageDecoder` is not in every browser or page. */
export function isAnimation(bytes: Uint8Array): boolean {
  if (textAt(bytes, 0, 3) === 'GIF') return hasSecondFrame(bytes);
  if (textAt(bytes, 1, 3) === 'PNG') return hasAnimationChunk(bytes);
  if (textAt(bytes, 8, 8) === 'WEBPVP8X') return ((bytes[20] ?? 0) & 2) !== 0;
  return textAt(bytes, 4, 4) === 'ftyp' && /avis|msf1/.test(textAt(bytes, 8, bytes[3] ?? 0));
}
