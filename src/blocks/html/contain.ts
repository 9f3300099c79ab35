import { escapeDelimiters } from '../grammar/delimiter.js';
import {
  applySplices,
  isElement,
  isRawTextTag,
  isText,
  outerHtml,
  type HtmlNode,
  type Splice,
} from './nodes.js';
import { parseHtml } from './parse-html.js';

const PROBE = '<quoin-end>';

/** Where the comment, tag or raw text begins that swallowed the probe, if something did. */
function findUnfinished(root: HtmlNode): number | undefined {
  let last = root;
  while (isElement(last) && !isRawTextTag(last.name) && last.children.length)
    last = last.children.at(-1) as HtmlNode;
  if (outerHtml(last) === PROBE && isElement(last) && last !== root) return undefined;
  if (last.end < root.end) return last.end;
  if (!isElement(last)) return isText(last) ? last.end : last.start;
  return last === root || isRawTextTag(last.name) || last.contentStart === root.end
    ? last.start
    : last.contentStart;
}

/**
 * Turns into text whatever in an HTML value would reach beyond it: a delimiter, an end tag with no start, and a
 * comment, tag or script that is never finished. Stray end tags that `previous` had already are left alone.
 */
export function containHtml(value: string, previous = ''): string {
  if (!value.includes('<')) return value;
  const tolerated = new Set<string>();
  parseHtml(previous, (name) => tolerated.add(name));

  const html = escapeDelimiters(value);
  const splices: Splice[] = [];
  const escapeFrom = (start: number, end: number) =>
    splices.push({ start, end, text: html.slice(start, end).replaceAll('<', '&lt;') });
  const root = parseHtml(html + PROBE, (name, { start, end }) => {
    if (!tolerated.has(name)) escapeFrom(start, Math.min(end, html.length));
  });
  const unfinished = findUnfinished(root);
  if (unfinished !== undefined && unfinished < html.length) escapeFrom(unfinished, html.length);
  return applySplices(html, splices);
}
