import { isRecord } from '../../blocks/json-value.js';
import { endOfElement, tokenize } from '../../html/tokenize.js';

// Plugins can change any reply, and PHP writes an empty object as `[]`, so no field is taken on trust.
export type Fields = Record<string, unknown>;

export const asFields = (value: unknown): Fields => (isRecord(value) ? value : {});

export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const asText = (value: unknown): string => (typeof value === 'string' ? value : '');

export const asWords = (value: unknown): string[] => asList(value).map(asText).filter(Boolean);

export const isId = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) > 0;

/** Milliseconds since 1970, from a date in UTC that does not say so. */
export const asTime = (value: unknown): number => Date.parse(`${asText(value)}Z`);

/** What a reader sees of some HTML. WordPress keeps even titles and names as HTML. */
export function toPlainText(html: unknown): string {
  const tokens = tokenize(asText(html));
  let text = '';
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token?.type === 'text' || token?.type === 'entity') text += token.text;
    if (token?.type !== 'open') continue;
    if (token.name === 'script' || token.name === 'style') index = endOfElement(tokens, index);
    if (token.name === 'br' || (token.name === 'p' && text)) text += ' ';
  }
  return text;
}

/** One line of plain text, from HTML or from a field that has it as `raw` or `rendered`. */
export function toLine(field: unknown): string {
  const html = isRecord(field) ? (field.raw ?? field.rendered) : field;
  return toPlainText(html)
    .replace(/[ \t\r\n]+/g, ' ')
    .trim();
}

/** Leaves out the fields that say nothing. */
export function withoutBlanks<T extends object>(fields: T): Partial<T> {
  const isBlank = (value: unknown) => !value || (Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => !isBlank(value))) as Partial<T>;
}
