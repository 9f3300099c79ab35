const DIGIT = /\p{Nd}/u;

/** Unicode has every script's digits in runs of ten, from zero. */
function toLatinDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let start = code;
  while (DIGIT.test(String.fromCodePoint(start - 1))) start--;
  return String((code - start) % 10);
}

/** Text as a Latin keyboard would have typed it. NFKC on all of it would make `10²` into 102. */
export const toPlainText = (text: string) =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e\p{Zs}]/gu, (letter) => letter.normalize('NFKC'))
    .replace(/[\p{Pd}\u2212\u30fc]/gu, '-')
    .replace(/[\u060c\u3001]/g, ',')
    .replace(/\u3002/g, '.')
    .replace(/\u066a/g, '%')
    .trim();

export const toLatinDigits = (text: string) => text.replace(/\p{Nd}/gu, toLatinDigit);

/** People type or paste the signs that the field shows, as in `50%` and `$20`. */
export function withoutAffixes(text: string, affixes: unknown[]): string {
  const signs = affixes
    .flatMap((affix) =>
      typeof affix === 'string' && !/^[-+.,\s\p{N}]*$/u.test(affix) ? toPlainText(affix) : [],
    )
    .sort((a, b) => b.length - a.length);
  const lead = /^[-+] ?/.exec(text)?.[0] ?? '';
  const signed = text.slice(lead.length);
  const rest = signed.slice(signs.find((sign) => signed.startsWith(sign))?.length);
  return lead + rest.slice(0, rest.length - (signs.find((sign) => rest.endsWith(sign))?.length ?? 0)).trim();
}
