import type { CanvasView, Field } from '../canvas/canvas-view.js';
import { isShown } from './block-texts.js';
import type { Match } from './search.js';

/** How many matches on either side of the current one are painted. Each live range slows every change to the DOM. */
const REACH = 250;

/** The field that shows a match's text, if one does. */
export function fieldOfMatch(view: CanvasView, { clientId, text }: Match): Field | undefined {
  if (!isShown(text)) return undefined;
  const fields = view.fieldsOf(clientId);
  return (
    fields.find(({ identifier }) => identifier === text.path.join('.')) ??
    fields.find(({ handle }) => handle.element?.textContent === text.text.replace(/[\n\ufffc]/g, ''))
  );
}

/** The DOM range of the text between two of a field's offsets. */
function toRange(field: HTMLElement, start: number, end: number): Range | undefined {
  const range = field.ownerDocument.createRange();
  let offset = 0;
  function visit(node: Node): boolean {
    if (node.nodeType === node.TEXT_NODE) {
      const from = offset;
      offset += node.nodeValue?.length ?? 0;
      if (from <= start && start < offset) range.setStart(node, start - from);
      if (end <= offset) range.setEnd(node, end - from);
      return end <= offset;
    }
    if (node.nodeType !== node.ELEMENT_NODE) return false;
    const element = node as Element;
    if (!element.matches('br, img, [contenteditable="false"]')) return [...node.childNodes].some(visit);
    if (!element.matches('.ProseMirror-trailingBreak, .ProseMirror-separator')) offset++;
    return end <= offset;
  }
  return [...field.childNodes].some(visit) && !range.collapsed ? range : undefined;
}

function rangeOfMatch(view: CanvasView, match: Match): Range | undefined {
  const element = match.image ? undefined : fieldOfMatch(view, match)?.handle.element;
  return element ? toRange(element, match.start, match.end) : undefined;
}

/** Paints matches without touching the text's DOM. Returns a function that takes the paint away. */
export function paintMatches(view: CanvasView, matches: readonly Match[], index: number): () => void {
  const page = view.content?.ownerDocument.defaultView;
  const current = matches[index];
  if (!page || !current) return () => {};
  const canPaint = 'Highlight' in page;

  function paint(name: string, list: readonly Match[], priority: number) {
    if (!page || !canPaint) return [];
    // Every editor on a page adds its ranges to the same two highlights, since a stylesheet must know their names.
    const highlight = page.CSS.highlights.get(name) ?? Object.assign(new page.Highlight(), { priority });
    page.CSS.highlights.set(name, highlight);
    return list.flatMap((match) => {
      const range = rangeOfMatch(view, match);
      if (!range) return [];
      highlight.add(range);
      return () => {
        highlight.delete(range);
        if (highlight.size === 0) page.CSS.highlights.delete(name);
      };
    });
  }

  const others = paint('quoin-match', matches.slice(Math.max(0, index - REACH), index + REACH), 0);
  const own = paint('quoin-current-match', [current], 1);
  // Alt text has no place on the page, so its block is marked.
  const block = own.length === 0 ? view.elementOf(current.clientId) : undefined;
  block?.setAttribute('data-found', '');
  return () => {
    for (const erase of [...others, ...own]) erase();
    block?.removeAttribute('data-found');
  };
}

export function revealMatch(view: CanvasView, match: Match): void {
  const range = rangeOfMatch(view, match);
  const scroller = view.content?.parentElement;
  // First the element, which has a block that was not laid out take its real size.
  (range?.startContainer.parentElement ?? view.elementOf(match.clientId))?.scrollIntoView?.({
    block: 'nearest',
  });
  const box = range?.getBoundingClientRect?.();
  if (!box || !scroller) return;
  const { top, bottom, height } = scroller.getBoundingClientRect();
  const margin = Math.min(48, height / 4);
  if (box.top < top + margin || box.bottom > bottom - margin)
    scroller.scrollTop += box.top + box.height / 2 - (top + height / 2);
}
