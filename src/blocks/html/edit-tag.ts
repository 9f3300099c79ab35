import { keysOfEither } from '../json-value.js';
import { isBlank, splitEdges } from '../white-space.js';
import { quoteAttribute } from './escape.js';
import { classesOf, type HtmlElement, type Splice } from './nodes.js';
import { propertyOf, readStyle, splitDeclarations } from './style.js';

/** Sets an attribute where it stands, or after the others. `true` writes it bare, and `undefined` removes it. */
export function setAttribute(element: HtmlElement, name: string, value: string | true | undefined): Splice[] {
  const { html, attributeRanges } = element;
  const ranges = attributeRanges.filter((range) => range.name === name.toLowerCase());
  if (value === undefined) {
    return ranges.map(({ start, end }) => {
      const space = splitEdges(html.slice(element.start, start))[2];
      return { start: start - space.length, end, text: '' };
    });
  }
  const [range] = ranges;
  const assignment = value === true ? '' : `=${quoteAttribute(value, range?.quote)}`;
  if (range) return [{ start: range.start + name.length, end: range.end, text: assignment }];
  const end = attributeRanges.at(-1)?.end ?? element.start + 1 + element.name.length;
  return [{ start: end, end, text: ` ${name}${assignment}` }];
}

export function rename({ start, name, contentEnd, end }: HtmlElement, newName: string): Splice[] {
  const opening = { start: start + 1, end: start + 1 + name.length, text: newName };
  return contentEnd === end ? [opening] : [opening, { start: contentEnd, end, text: `</${newName}>` }];
}

function mergeClasses(source: HtmlElement, before: HtmlElement, after: HtmlElement): string {
  const [had, was, is] = [new Set(classesOf(source)), new Set(classesOf(before)), new Set(classesOf(after))];
  const added = [...is].filter((name) => !was.has(name) && !had.has(name));
  // A new class takes the place of one that goes.
  const kept = (source.attribs.class ?? '').replace(/(\s*)(\S+)|\s+/g, (match, space: string, name = '') => {
    if (!was.has(name) || is.has(name)) return match;
    return added.length ? space + added.shift() : '';
  });
  const merged = [kept, ...added].join(' ');
  return merged === source.attribs.class ? merged : merged.trim();
}

function mergeStyles(source: HtmlElement, before: HtmlElement, after: HtmlElement): string {
  const [had, was, is] = [
    readStyle(source.attribs.style),
    readStyle(before.attribs.style),
    readStyle(after.attribs.style),
  ];
  const parts = splitDeclarations(source.attribs.style ?? '');
  const ending = isBlank(parts.at(-1) ?? '') ? parts.splice(-1) : [];
  const kept = parts.flatMap((part) => {
    const property = propertyOf(part);
    const value = is.get(property);
    if (value === was.get(property)) return part;
    return value === undefined ? [] : (/^[^:]*:\s*/.exec(part)?.[0] ?? '') + value;
  });
  const added = [...is]
    .filter(([property, value]) => value !== was.get(property) && !had.has(property))
    .map(([property, value]) => `${property}:${value}`);
  const all = [...kept, ...added];
  return all.length ? [...all, ...(parts.length ? ending : [])].join(';') : '';
}

/** Applies to `source` the difference between the tags of `before` and `after`. */
export function mergeTag(source: HtmlElement, before: HtmlElement, after: HtmlElement): Splice[] {
  const splices = before.name === after.name ? [] : rename(source, after.name);
  for (const name of keysOfEither(before.attribs, after.attribs)) {
    let value = after.attribs[name];
    if (value === before.attribs[name]) continue;
    if (name === 'class') value = mergeClasses(source, before, after) || undefined;
    if (name === 'style') value = mergeStyles(source, before, after) || undefined;
    if (value === source.attribs[name]) continue;
    const isBare = after.attributeRanges.some(
      (range) => range.name === name && range.end - range.start === name.length,
    );
    splices.push(...setAttribute(source, name, isBare || value));
  }
  return splices;
}
