import { isEqual, isRecord, own } from '../json-value.js';

/** JSON as WordPress spells it in a comment, with nothing that could end the comment or upset an HTML filter. */
function stringify(value: unknown): string {
  const escape = (character: string) => `\\u00${character.charCodeAt(0).toString(16)}`;
  return (JSON.stringify(value) ?? 'null').replace(/\\.|--|[<>&]/g, (match) => {
    if (match === '\\"' || match === '\\\\') return escape(match.charAt(1));
    return match.startsWith('\\') ? match : match.replace(/./g, escape);
  });
}

interface Member {
  key: string;
  /** From after the comma or brace up to the value. */
  lead: string;
  value: string;
  trail: string;
}

/** Cuts the text of a valid JSON object into its members. */
function splitMembers(text: string): Member[] {
  const members: Member[] = [];
  let depth = 0;
  let start = 1;
  let colon = 0;
  let isInString = false;
  // A pattern for a whole string would overflow the stack on millions of escapes.
  for (let index = 0; index < text.length; index++) {
    const token = text[index];
    if (token === '\\') index++;
    else if (token === '"') isInString = !isInString;
    if (isInString) continue;
    if (token === '{' || token === '[') depth++;
    if (depth === 1 && token === ':') colon = index;
    if (depth === 1 && (token === ',' || token === '}') && colon > start) {
      const padded = text.slice(colon + 1, index);
      const value = padded.trim();
      const valueStart = index - padded.trimStart().length;
      const key = JSON.parse(text.slice(start, colon)) as string;
      members.push({
        key,
        lead: text.slice(start, valueStart),
        value,
        trail: text.slice(valueStart + value.length, index),
      });
      start = index + 1;
    }
    if (token === '}' || token === ']') depth--;
  }
  return members;
}

/** One character of a JSON string, as it is spelt. */
const CHARACTER = /\\ud[89ab]..\\ud[c-f]..|\\u....|\\.|[^]/giu;

/** Rewrites a JSON string. What did not change at either end keeps its escapes, such as PHP's `\u00e9` and `\/`. */
function patchString(text: string, before: string, after: string): string {
  if (text === stringify(before)) return stringify(after);
  const spellings = text.slice(1, -1).match(CHARACTER) ?? [];
  const [was, is] = [[...before], [...after]];
  const shorter = Math.min(was.length, is.length);
  let [head, tail] = [0, 0];
  while (head < shorter && was[head] === is[head]) head++;
  while (head + tail < shorter && was.at(-1 - tail) === is.at(-1 - tail)) tail++;
  const middle = stringify(is.slice(head, is.length - tail).join('')).slice(1, -1);
  const patched = `"${spellings.slice(0, head).join('')}${middle}${spellings.slice(was.length - tail).join('')}"`;
  // New neighbours must not make the end of a comment.
  return spellings.length === was.length && !patched.includes('-->') ? patched : stringify(after);
}

/** Rewrites `text`, the JSON of `before`, to mean `after`. Members that did not change keep their place and spelling. */
export function patchJson(text: string, before: unknown, after: unknown): string {
  if (isEqual(before, after)) return text;
  if (typeof before === 'string' && typeof after === 'string') return patchString(text, before, after);
  if (!isRecord(before) || !isRecord(after)) return stringify(after);

  const members = splitMembers(text);
  const last = members.at(-1);
  const kept = members.flatMap((member) => {
    const { key, lead, value, trail } = member;
    if (own(after, key) === undefined) return [];
    // A key that is repeated has the last of its values, and an earlier one may be of any other shape.
    const was: unknown = isEqual(before[key], after[key]) ? before[key] : JSON.parse(value);
    return lead + patchJson(value, was, after[key]) + (member === last ? '' : trail);
  });
  const added = Object.entries(after)
    .filter(([key, value]) => value !== undefined && !Object.hasOwn(before, key))
    .map(([key, value]) => `${stringify(key)}:${stringify(value)}`);
  const all = [...kept, ...added];
  return all.length ? `{${all.join(',')}${last?.trail ?? ''}}` : '{}';
}
