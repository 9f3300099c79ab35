import { textLength } from '../../rich-text/parse.js';
import { joinHtml } from '../../rich-text/serialize.js';
import { textsOf, type ElementPart, type Part, type TextPart } from './parts.js';

/** Puts other parts in the place of some. */
function replace(parts: readonly Part[], changes: ReadonlyMap<Part, readonly Part[]>): Part[] {
  return parts.flatMap(
    (part) =>
      changes.get(part) ??
      (part.kind === 'element' ? { ...part, parts: replace(part.parts, changes) } : part),
  );
}

const text = (html: string): TextPart => ({ kind: 'text', html });

export const setText = (parts: readonly Part[], target: TextPart, html: string) =>
  replace(parts, new Map([[target, [text(html)]]]));

/** A line of the content: a paragraph, heading or item that holds only `target`, or `target` if it is in no element. */
function findLine(
  parts: readonly Part[],
  target: TextPart,
  isTop = true,
): { line: Part; siblings: readonly Part[] } | undefined {
  for (const part of parts) {
    if (part === target && isTop) return { line: part, siblings: parts };
    if (part.kind !== 'element') continue;
    if (/^(?:p|h[1-6]|li)$/.test(part.name) && part.parts.length === 1 && part.parts[0] === target)
      return { line: part, siblings: parts };
    const found = findLine(part.parts, target, false);
    if (found) return found;
  }
  return undefined;
}

function continuation(line: ElementPart, html: string): ElementPart {
  if (!html && line.name.startsWith('h'))
    return { kind: 'element', name: 'p', attributes: {}, open: '<p>', close: '</p>', parts: [text('')] };
  // An anchor must stay unique.
  const open = line.open.replace(/\sid=(?:"[^"]*"|'[^']*'|[^\s>]+)/i, '');
  return { ...line, open, parts: [text(html)] };
}

/** Whether Enter in a text starts another like it. Elsewhere, as in a cell, it breaks the line. */
export const splits = (parent: ElementPart | undefined) =>
  !parent || (/^(?:p|h[1-6]|li)$/.test(parent.name) && parent.parts.length === 1);

export function splitText(parts: readonly Part[], target: TextPart, before: string, after: string): Part[] {
  const line = findLine(parts, target)?.line ?? target;
  const halves: Part[] =
    line.kind === 'element'
      ? [{ ...line, parts: [text(before)] }, { kind: 'kept', html: '\n' }, continuation(line, after)]
      : [text(before), { kind: 'kept', html: '\n\n' }, text(after)];
  return replace(parts, new Map([[line, halves]]));
}

/** Joins a line to the one before it, if only white space is between them. `offset` is where they meet. */
export function joinTexts(
  parts: readonly Part[],
  second: TextPart,
): { parts: Part[]; offset: number } | undefined {
  const { line, siblings = [] } = findLine(parts, second) ?? {};
  if (!line) return undefined;
  const at = siblings.indexOf(line);
  const from = siblings.findLastIndex(
    (part, index) => index < at && (part.kind !== 'kept' || /\S/.test(part.html)),
  );
  const previous = siblings[from];
  const [first] = previous ? textsOf([previous]) : [];
  if (!first || findLine(parts, first)?.line !== previous) return undefined;
  const changes = new Map<Part, Part[]>(siblings.slice(from + 1, at + 1).map((part) => [part, []]));
  changes.set(first, [text(joinHtml(first.html, second.html))]);
  return { parts: replace(parts, changes), offset: textLength(first.html) };
}
