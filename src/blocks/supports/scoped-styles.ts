import { safeStyle } from '../../html/safe-style.js';
import { toCssValue } from './css-value.js';
import type { ScopedStyles } from './types.js';

/** A selector in which `&` stands for the block's class, and its declarations. Those with no value are left out. */
export type Rule = [selector: string, declarations: Record<string, string | false | undefined>];

/** A post's value for a rule, if the sanitiser would allow it in a `style` attribute. */
export function toRuleValue(given: unknown, property = 'width'): string | undefined {
  const value = toCssValue(given);
  return value && !value.includes('!') && safeStyle(`${property}:${value}`) ? value : undefined;
}

/** Two 32-bit FNV-1a lanes: with one, the rules of a large site would collide. */
function hash(text: string): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let index = 0; index < text.length; index++) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x01000193);
    b = Math.imul(b ^ text.charCodeAt(index), 0x5bd1e995);
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36);
}

/** Rules under a class named after them, so that equal blocks share it and a server and a browser agree on it. */
export function scopeRules(prefix: string, rules: readonly Rule[]): ScopedStyles | undefined {
  const written = rules.flatMap(([selector, declarations]) => {
    const body = Object.entries(declarations).flatMap(([name, value]) => (value ? [`${name}:${value}`] : []));
    return body.length ? [{ selector, body: body.join(';') }] : [];
  });
  if (!written.length) return undefined;
  const write = (scope: string) =>
    written.map(({ selector, body }) => `${selector.replaceAll('&', scope)}{${body}}`).join('');
  const className = `${prefix}-${hash(write('&'))}`;
  return { className, css: write(`.${className}`) };
}
