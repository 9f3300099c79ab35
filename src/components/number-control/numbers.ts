/** Reads a typed number, with a point or a comma before its decimals. Blank text is `null`; other text, `undefined`. */
export function parseNumber(text: string): number | null | undefined {
  const plain = text
    .normalize('NFKC')
    .trim()
    // Arabic and Persian digits: both runs start at a multiple of 16.
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[,\u066b]/, '.')
    .replace('\u2212', '-');
  if (!plain) return null;
  // Number() alone would also take "0x10".
  const number = /^[\d.e+-]+$/i.test(plain) ? Number(plain) : NaN;
  // Adding zero turns -0 into 0.
  return Number.isFinite(number) ? number + 0 : undefined;
}

export function clamp(number: number, min = -Infinity, max = Infinity): number {
  return Math.max(min, Math.min(max, number));
}

function countDecimals(number: number): number {
  const [digits = '', exponent] = number.toExponential().split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
}

/** Adds `count` steps without binary noise: 0.2 and a step of 0.1 make 0.3. */
export function addSteps(number: number, step: number, count: number): number {
  const decimals = clamp(Math.max(countDecimals(number), countDecimals(step)), 0, 100);
  return Number((number + step * count).toFixed(decimals)) + 0;
}
