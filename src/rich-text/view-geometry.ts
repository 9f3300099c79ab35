import type { EditorState } from 'prosemirror-state';
import { Decoration, DecorationSet, type EditorView } from 'prosemirror-view';
import { canMeasure } from './simulated-dom.js';
import type { TextRange } from './types.js';

/** Where a stretch of text is on the screen. */
export function rectOf(view: EditorView, { start: from, end: to }: TextRange): DOMRect {
  if (!canMeasure(view.dom)) return view.dom.getBoundingClientRect();
  const clamp = (offset: number) => Math.min(offset, view.state.doc.content.size);
  const range = view.dom.ownerDocument.createRange();
  const [start, end] = [view.domAtPos(clamp(from), 1), view.domAtPos(clamp(to), from < to ? -1 : 1)];
  range.setStart(start.node, start.offset);
  range.setEnd(end.node, end.offset);
  const rect = range.getBoundingClientRect();
  // A caret that is not in text has no box.
  return rect.height > 0 ? rect : (view.dom.querySelector(`.${SPOT}`) ?? view.dom).getBoundingClientRect();
}

const SPOT = 'quoin-rich-text__spot';

function drawSpot({ dom }: EditorView) {
  const spot = dom.ownerDocument.createElement('span');
  spot.className = SPOT;
  return spot;
}

/** Paints the selection, for while the browser's own is elsewhere. A caret is painted only if `withCaret`. */
export function paintSelection({ doc, selection: { from, to } }: EditorState, withCaret: boolean) {
  if (from < to)
    return DecorationSet.create(doc, [Decoration.inline(from, to, { class: 'quoin-rich-text__held' })]);
  return withCaret ? DecorationSet.create(doc, [Decoration.widget(from, drawSpot, { key: SPOT })]) : null;
}
