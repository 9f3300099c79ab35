import { isRecord } from '../json-value.js';
import type { BlockAttributes } from '../types.js';
import { patchJson } from './json.js';

export interface Delimiter {
  kind: 'opener' | 'closer' | 'void';
  name: string;
  start: number;
  end: number;
  nameEnd: number;
  /** The JSON's range, which is empty if there is none. */
  jsonStart: number;
  jsonEnd: number;
}

const HEAD = /<!--\s+(\/)?wp:([a-z][a-z0-9_-]*(?:\/[a-z][a-z0-9_-]*)?)(\s+)/g;
const PLAIN_END = /^(\/)?-->/;
const JSON_END = /\}\s+(\/)?-->/;

/** Finds each delimiter. One that is not finished before the next begins is only text, which keeps this linear. */
export function* findDelimiters(markup: string): Generator<Delimiter> {
  const heads = markup.matchAll(HEAD);
  let next = heads.next().value;
  while (next) {
    const head = next;
    next = heads.next().value;
    const [text, closerMark, name = '', space = ''] = head;
    const jsonStart = head.index + text.length;
    const rest = markup.slice(jsonStart, next?.index);
    const hasJson = rest.startsWith('{');
    const ending = (hasJson ? JSON_END : PLAIN_END).exec(rest);
    if (!ending) continue;
    yield {
      kind: ending[1] ? 'void' : closerMark ? 'closer' : 'opener',
      name: name.includes('/') ? name : `core/${name}`,
      start: head.index,
      end: jsonStart + ending.index + ending[0].length,
      nameEnd: jsonStart - space.length,
      jsonStart,
      jsonEnd: hasJson ? jsonStart + ending.index + 1 : jsonStart,
    };
  }
}

/** Turns whatever could be read as a delimiter into text. */
export const escapeDelimiters = (html: string) => html.replace(/<(?=!--\s+\/?wp:)/g, '&lt;');

/** The attributes in a delimiter, or `undefined` if its JSON is broken. */
export function readJson(markup: string, { jsonStart, jsonEnd }: Delimiter): BlockAttributes | undefined {
  if (jsonStart === jsonEnd) return {};
  try {
    const value: unknown = JSON.parse(markup.slice(jsonStart, jsonEnd));
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

const shorten = (name: string) => name.replace(/^core\//, '');

export const writeOpener = (name: string) => `<!-- wp:${shorten(name)} -->`;
export const writeCloser = (name: string) => `<!-- /wp:${shorten(name)} -->`;
export const setVoid = (opener: string, isVoid: boolean) =>
  opener.replace(/\/?-->$/, isVoid ? '/-->' : '-->');

/** Changes the attributes in an opener. JSON that cannot be read is replaced, but only if there is a change. */
export function updateOpener(opener: string, update: (json: BlockAttributes) => BlockAttributes): string {
  const [delimiter] = findDelimiters(opener);
  if (!delimiter)
    throw new TypeError(`Cannot write "${opener}": a block's name must be a lower-case namespace/name.`);
  const { nameEnd, jsonStart, jsonEnd } = delimiter;
  const json = readJson(opener, delimiter);
  const before = (json && opener.slice(jsonStart, jsonEnd)) || '{}';
  const after = patchJson(before, json ?? {}, update(json ?? {}));
  if (after === before) return opener;
  if (jsonStart === jsonEnd) return `${opener.slice(0, nameEnd)} ${after}${opener.slice(nameEnd)}`;
  return (
    opener.slice(0, after === '{}' ? nameEnd : jsonStart) +
    (after === '{}' ? '' : after) +
    opener.slice(jsonEnd)
  );
}
