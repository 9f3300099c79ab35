import { escapeAttribute } from '../html/escape.js';
import type { Attributes } from '../html/tokenize.js';

/** New values by attribute name. `undefined` removes one. */
export type AttributeChanges = Record<string, string | undefined>;

const TAG_NAME = /^<[^\s/>]+/;
const ATTRIBUTE = /(\s*)([^\s/>=]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?/g;

/** Changes some attributes of a start tag, and leaves the rest as they are spelled. */
export function changeAttributes(
  tag: string,
  attributes: Attributes,
  changes: AttributeChanges,
): { tag: string; attributes: Attributes } {
  const changed = new Map(Object.entries(changes).filter(([name, value]) => value !== attributes[name]));
  const write = (name: string, value?: string) => `${name}="${escapeAttribute(value ?? '')}"`;
  const start = TAG_NAME.exec(tag)?.[0] ?? '';
  const rest = tag.slice(start.length).replace(ATTRIBUTE, (whole, space: string, name: string) => {
    const key = name.toLowerCase();
    if (!changed.has(key)) return whole;
    return changed.get(key) === undefined ? '' : space + write(name, changed.get(key));
  });
  const added = [...changed]
    .filter(([name]) => attributes[name] === undefined)
    .map(([name, value]) => ` ${write(name, value)}`)
    .join('');
  // After the last attribute, since a slash before the `>` may be part of an unquoted value.
  const last = [...rest.matchAll(ATTRIBUTE)].at(-1);
  const end = last ? last.index + last[0].length : 0;
  const kept = Object.entries({ ...attributes, ...changes }).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  return { tag: start + rest.slice(0, end) + added + rest.slice(end), attributes: Object.fromEntries(kept) };
}
