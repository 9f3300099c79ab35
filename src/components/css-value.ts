/** Whether text stays one CSS value wherever it is written: nothing in it ends a declaration or swallows the next. */
export function isOneCssValue(text: string): boolean {
  if (/[^\w\s#%.,()+*/-]|\/\*|url\(/i.test(text)) return false;
  let depth = 0;
  for (const letter of text) {
    if (letter === '(') depth++;
    if (letter === ')' && --depth < 0) return false;
  }
  return depth === 0;
}
