/** What a wrong encoding makes of text, and people do not write. */
const SIGNS = [
  // Controls, box drawing and half-width kana.
  /[\x80-\x9f\p{Co}\u2500-\u259f\uff61-\uff9f]/gu,
  // Another script, or UTF-8, read as Latin letters and signs.
  /[À-ɏ]{5}|(?<!\p{L})[À-ɏ]{4}|[ÂÃ][\xa0-\xbf]|â€|[ƒ‚†‡ˆ‰]\S?[ƒ‚†‡ˆ‰]|[ŒœŠšŸŽžƒˆ˜–-›]{4}/gu,
  // A sign or a capital inside a word.
  /\p{L}[¢-©¬¯±³¶¸¹¼-¿×÷]\p{L}|\p{Ll}(?!\p{ASCII})\p{Lu}/gu,
  // Latin letters read as another alphabet's.
  /[a-zA-Z][\u0370-\u0e7f]|[\u0370-\u0e7f][a-zA-Z]/gu,
];

/** Whether such signs are more than a slip: one for every 40 characters that are not ASCII. */
export function looksGarbled(text: string): boolean {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return SIGNS.reduce((sum, sign) => sum + count(sign), 0) * 40 > count(/\P{ASCII}/gu);
}
