import { textElements } from '../html/elements.js';
import { withoutReferrer } from '../html/referrer.js';
import { safeAttributes } from '../html/safe-attributes.js';
import type { Attributes } from '../html/tokenize.js';

/** What a field shows otherwise than it is written: white space but for single spaces, a NUL, and most entities. */
const RESPELT = /[\0\t\n\f\r\u00a0]| {2}|&(?!amp;)/;
/** A tag, or else a bracket that starts none. */
const TAG = /<\/([a-z]+)>|<([a-z]+)((?: [a-z]{2,9}="[^"&<>]*"){0,8})>|[<>]/g;
const MAX_DEPTH = 4;

function hasSafeAttributes(name: string, written: string): boolean {
  const parts = written.split('"');
  const attributes: Attributes = {};
  for (let at = 0; at + 1 < parts.length; at += 2) {
    const key = parts[at]?.slice(1, -1) ?? '';
    // A class can make the element an inline object.
    if (key in attributes || key === 'class') return false;
    attributes[key] = parts[at + 1] ?? '';
  }
  const safe = withoutReferrer(name, safeAttributes(name, attributes));
  return Object.keys(attributes).every((key) => safe[key] === attributes[key]);
}

/**
 * Whether `restingHtml` would give this HTML back as it is, in a `container` element. Most text has only links and
 * formats in their usual spelling, and this spares a long post from reading each of its fields in full.
 */
export function restsAsSpelt(html: string, container: string): boolean {
  if (html === '' || RESPELT.test(html)) return false;
  const open: string[] = [];
  let lastOpened = -1;
  TAG.lastIndex = 0;
  for (let tag; (tag = TAG.exec(html));) {
    const { 1: closed, 2: name, 3: attributes } = tag;
    if (closed) {
      // An empty element is not shown.
      if (open.pop() !== closed || tag.index === lastOpened) return false;
      continue;
    }
    if (!name || !textElements.has(name) || name === 'rt' || name === 'rp') return false;
    if (name === container || open.includes(name) || open.length === MAX_DEPTH) return false;
    if (attributes && !hasSafeAttributes(name, attributes)) return false;
    open.push(name);
    lastOpened = TAG.lastIndex;
  }
  return open.length === 0;
}
