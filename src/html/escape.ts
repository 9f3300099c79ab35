import type { Attributes } from './tokenize.js';

const escapes: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00a0': '&nbsp;',
};

const escapeOne = (character: string) => escapes[character] ?? character;

export const escapeText = (text: string): string => text.replace(/[&<>\u00a0]/g, escapeOne);

export const escapeAttribute = (text: string): string => text.replace(/[&<>"\u00a0]/g, escapeOne);

/** Writes a start tag. Values are escaped; names must be the caller's own, or from an allow-list. */
export function startTag(name: string, attributes: Attributes = {}): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeAttribute(value)}"`);
  return `<${name}${written.join('')}>`;
}
