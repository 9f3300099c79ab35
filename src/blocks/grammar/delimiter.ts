import { checkJsonDepth } from '../limits.js';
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
const PLAIN_END = /(\/)?-->/y;
const JSON_END = /\}\s+(\/)?-->/g;

function matchFrom(pattern: RegExp, text: string, index: number) {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/**
 * Finds each delimiter. One that is never finished is only text. As in WordPress, JSON runs
 * to the first `} -->`, wherever that is.
 */
export function* findDelimiters(markup: string): Generator<Delimiter> {
  // Once a search for the end of JSON has failed, every later one would, at the same cost.
  let hasJsonEnd = true;
  let position = 0;
  for (let head; (head = matchFrom(HEAD, markup, position));) {
    const [text, closerMark, name = '', space = ''] = head;
    const jsonStart = head.index + text.length;
    const hasJson = markup[jsonStart] === '{';
    const ending: RegExpExecArray | null =
      hasJson && !hasJsonEnd ? null : matchFrom(hasJson ? JSON_END : PLAIN_END, markup, jsonStart);
    position = ending ? ending.index + ending[0].length : jsonStart;
    if (!ending) {
      hasJsonEnd &&= !hasJson;
      continue;
    }
    yield {
      kind: ending[1] ? 'void' : closerMark ? 'closer' : 'opener',
      name: name.includes('/') ? name : `core/${name}`,
      start: head.index,
      end: position,
      nameEnd: jsonStart - space.length,
      jsonStart,
      jsonEnd: hasJson ? ending.index + 1 : jsonStart,
    };
  }
}

/** Stands for the `<` of a delimiter whose JSON never ends, until it is known what follows it. */
const CUT_OFF = '\ufdd0\ufdee\ufdd1\ufdef';

export const markCutOff = (html: string) => html.replace(/<(?=!--\s+\/?wp:[a-z][\w/-]*\s+\{)/g, CUT_OFF);

/** Puts cut-off delimiters back as they were, or as text where they would now swallow the blocks after them. */
export function resolveCutOff(markup: string): string {
  let lastEnd = 0;
  for (let end; (end = matchFrom(JSON_END, markup, lastEnd));) lastEnd = end.index + 1;
  return (
    markup.slice(0, lastEnd).replaceAll(CUT_OFF, '&lt;') + markup.slice(lastEnd).replaceAll(CUT_OFF, '<')
  );
}

/** Turns whatever could be read as a delimiter into text. A comment with no block's name in it stays a comment. */
export const escapeDelimiters = (html: string) =>
  html.replace(/<(?=!--\s+\/?wp:[a-z][a-z0-9_-]*(?:\/[a-z][a-z0-9_-]*)?(?![!-~]))/g, '&lt;');

/** The attributes in a delimiter, or `undefined` if its JSON is broken. */
export function readJson(markup: string, { jsonStart, jsonEnd }: Delimiter): BlockAttributes | undefined {
  if (jsonStart === jsonEnd) return {};
  let json: BlockAttributes;
  try {
    json = JSON.parse(markup.slice(jsonStart, jsonEnd)) as BlockAttributes;
  } catch {
    return undefined;
  }
  checkNesting(json, 1);
  return json;
}

function checkNesting(value: unknown, depth: number): void {
  if (typeof value !== 'object' || value === null) return;
  checkJsonDepth(depth);
  for (const member of Object.values(value)) checkNesting(member, depth + 1);
}

/** The attributes in an opener, or else the text of its broken JSON. */
export function readOpener(opener: string): { json?: BlockAttributes; broken: string } {
  const [delimiter] = findDelimiters(opener);
  const json = delimiter ? readJson(opener, delimiter) : {};
  return { json, broken: json ? '' : opener.slice(delimiter?.jsonStart, delimiter?.jsonEnd) };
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
