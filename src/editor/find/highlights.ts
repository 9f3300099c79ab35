import type { EditorController } from '../controller.js';
import type { CanvasView, Field } from '../canvas/canvas-view.js';
import { isShown, type BlockText } from './block-texts.js';
import { groupBy, TITLE, type Match } from './search.js';

/** How many matches on either side of the current one are painted. Each live range slows every change to the DOM. */
const REACH = 250;

/** Gives the field that shows a text of one block, if one does. */
function findFields(view: CanvasView, clientId: string): (text: BlockText) => Field | undefined {
  const fields = view.fieldsOf(clientId).toReversed();
  const byName = new Map(fields.map((field) => [field.identifier, field]));
  let byText: Map<string | undefined, Field> | undefined;
  return (text) => {
    if (!isShown(text) || fields.length === 0) return undefined;
    const named = byName.get(text.path.join('.'));
    if (named) return named;
    byText ??= new Map(fields.map((field) => [field.handle.element?.textContent, field]));
    return byText.get(text.text.replace(/[\n\ufffc]/g, ''));
  };
}

export const fieldOfMatch = (view: CanvasView, { clientId, text }: Match) => findFields(view, clientId)(text);

/** The DOM ranges of matches that are in one field, and in order. It is walked once for them all. */
function toRanges(field: Element, matches: readonly Match[]): Range[] {
  const ranges: Range[] = [];
  let range = field.ownerDocument.createRange();
  let [offset, next, isStarted] = [0, 0, false];
  function visit(node: Node): boolean {
    if (node.nodeType === node.TEXT_NODE) {
      const from = offset;
      offset += node.nodeValue?.length ?? 0;
      for (let match; (match = matches[next]) && match.start < offset; next++) {
        if (!isStarted) range.setStart(node, Math.max(0, match.start - from));
        isStarted = match.end > offset;
        if (isStarted) break;
        range.setEnd(node, Math.max(0, match.end - from));
        if (!range.collapsed) ranges.push(range);
        range = field.ownerDocument.createRange();
      }
    } else if (node.nodeType === node.ELEMENT_NODE) {
      const element = node as Element;
      if (!element.matches('br, img, [contenteditable="false"]')) return [...node.childNodes].some(visit);
      if (!element.matches('.ProseMirror-trailingBreak, .ProseMirror-separator')) offset++;
    }
    return next === matches.length;
  }
  [...field.childNodes].some(visit);
  return ranges;
}

const titleCopyOf = ({ titleField }: EditorController) => titleField.current?.previousElementSibling;

function rangesOf(editor: EditorController, matches: readonly Match[]): Range[] {
  const inPage = matches.filter(({ image }) => !image);
  return [...groupBy(inPage, ({ clientId }) => clientId)].flatMap(([clientId, inBlock]) => {
    const fieldOf = findFields(editor.view, clientId);
    return [...groupBy(inBlock, ({ text }) => text)].flatMap(([text, group]) => {
      const element = clientId === TITLE ? titleCopyOf(editor) : fieldOf(text)?.handle.element;
      return element ? toRanges(element, group) : [];
    });
  });
}

/** Paints matches without touching the text's DOM. Returns a function that takes the paint away. */
export function paintMatches(editor: EditorController, matches: readonly Match[], index: number): () => void {
  const { view } = editor;
  const page = view.content?.ownerDocument.defaultView;
  const current = matches[index];
  if (!page || !current) return () => {};
  const canPaint = 'Highlight' in page;

  function paint(name: string, list: readonly Match[], priority: number) {
    if (!page || !canPaint) return [];
    // Every editor on a page adds its ranges to the same two highlights, since a stylesheet must know their names.
    const highlight = page.CSS.highlights.get(name) ?? Object.assign(new page.Highlight(), { priority });
    page.CSS.highlights.set(name, highlight);
    return rangesOf(editor, list).map((range) => {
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
  const marked = [block, matches[0]?.clientId === TITLE ? titleCopyOf(editor) : undefined];
  for (const element of marked) element?.setAttribute('data-found', '');
  return () => {
    for (const erase of [...others, ...own]) erase();
    for (const element of marked) element?.removeAttribute('data-found');
  };
}

export function revealMatch(editor: EditorController, match: Match): void {
  const { view } = editor;
  const [range] = rangesOf(editor, [match]);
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
