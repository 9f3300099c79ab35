/** 64 bits that tell texts apart, though not against a forger. `crypto.subtle` is missing from plain HTTP pages. */
export function fingerprint(...texts: string[]): string {
  const text = JSON.stringify(texts);
  let [low, high] = [1, text.length];
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + low, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
