import { isSafeMediaUrl } from '../../html/url.js';
import { toKebabCase } from '../kebab-case.js';

/** Far longer than any gradient or font stack. Only a data URL may pass it. */
const MAX_LENGTH = 10_000;
const LITERAL =
  /(?<![^\s,(])url\( ?(?:"([^"\n\r\f]*)"|'([^'\n\r\f]*)'|([^\s"'()]*)) ?\)|"[^"\n\r\f]*"|'[^'\n\r\f]*'/gi;

/** Whether a value stays within its declaration, wherever that is written, and loads nothing that can run. */
function isContained(value: string): boolean {
  if (/[<\\{}]/.test(value)) return false;
  const rest = value.replace(LITERAL, (_all, double?: string, single?: string, bare?: string) => {
    const url = double ?? single ?? bare;
    return url === undefined || isSafeMediaUrl(url) ? ' ' : ';';
  });
  if (/[;"'@[\]]|\/\*|(?:url|expression|image|image-set|src)\(/i.test(rest)) return false;
  let depth = 0;
  for (const character of rest) {
    if (character === '(') depth++;
    else if (character === ')' && --depth < 0) return false;
  }
  return depth === 0;
}

/** A value from a `style` object as CSS, with `var:preset|color|x` resolved, or nothing if it cannot be one. */
export function toCssValue(value: unknown): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : undefined;
  if (typeof value !== 'string') return undefined;
  if (value.length > MAX_LENGTH && !/^url\('data:[\w/+;,=]*'\)$/.test(value)) return undefined;
  if (value.startsWith('var:')) return `var(--wp--${value.slice(4).split('|').map(toKebabCase).join('--')})`;
  // People paste values with the semicolon that ended them.
  const text = value.trim().replace(/;$/, '');
  return text && isContained(text) ? text : undefined;
}
