import type { KeyboardEvent } from 'react';
import { blockStep, inlineStep, isRtlAt } from '../../a11y/direction.js';
import { selectionNear } from '../../a11y/selection-near.js';
import { isApple } from '../../a11y/shortcut.js';
import { speak } from '../../index.js';
import { readDomSelection } from '../../rich-text/dom-selection.js';
import type { Field } from '../canvas/canvas-view.js';
import { caretBox, isOnEdgeLine, type WrapSide } from '../canvas/caret-geometry.js';
import { stopAfter } from '../canvas/stops.js';
import { stopBelow } from '../canvas/table-stops.js';
import type { EditorController } from '../controller.js';
import { isAcrossFields } from '../state/range-edits.js';
import { caretIn, type Point, type Selection } from '../state/selection.js';
import { textAt } from '../state/texts.js';
import { countSelected, describeCount } from './announcements.js';
import { announceClearing, endsOf, extendBlocks, runBetween } from './block-selection.js';
import { FieldText } from './field-text.js';

/** A position in a field that is on the page. */
export interface Spot {
  field: Field;
  element: HTMLElement;
  offset: number;
}

const toPoint = ({ field, offset }: Spot): Point => ({
  clientId: field.clientId,
  field: field.identifier,
  offset,
});

export function spotIn(field: Field | undefined, offset: number): Spot | undefined {
  const element = field?.handle.element;
  return element ? { field, element, offset: Math.min(offset, field.handle.length) } : undefined;
}

export const spotAt = ({ view }: EditorController, point: Point) =>
  spotIn(view.fieldOf(point) ?? view.fieldsOf(point.clientId)[0], point.offset ?? 0);

/** Whether a selection from another field can end here. It needs to know which attribute to cut. */
export const canEndIn = ({ state }: EditorController, { clientId, identifier }: Field) =>
  textAt(state, { clientId, field: identifier }) !== undefined;

/** The text between two spots, in either order. */
export function textBetween(anchor: Spot, head: Spot): Selection {
  const order = anchor.element.compareDocumentPosition(head.element);
  const isBackward = order ? Boolean(order & Node.DOCUMENT_POSITION_PRECEDING) : head.offset < anchor.offset;
  const [start, end] = isBackward ? [head, anchor] : [anchor, head];
  return { start: toPoint(start), end: toPoint(end), isBackward };
}

/** Selects text. Within one field, the selection is the browser's own. */
export function selectText(editor: EditorController, anchor: Spot, head: Spot): void {
  const { field, element } = anchor;
  if (field === head.field) {
    announceClearing(editor);
    editor.post.select(textBetween(anchor, head));
    field.handle.focus({ start: anchor.offset, end: head.offset });
    // A read-only field has no view to do this.
    const text = new FieldText(element);
    if (editor.state.isReadOnly)
      selectionNear(element)?.setBaseAndExtent(
        ...text.position(anchor.offset),
        ...text.position(head.offset),
      );
    return;
  }
  const count = countSelected(editor.state);
  editor.post.select(textBetween(anchor, head));
  editor.setUi({ isTyping: false });
  editor.focus('selection');
  if (count !== countSelected(editor.state)) speak(describeCount(editor.state));
}

/** Makes a caret of a selection that spans fields, at its end or, if `step` is -1, at its start. */
export function collapse(editor: EditorController, step: 1 | -1): void {
  const { selection } = editor.state;
  if (!selection) return;
  const { clientId, offset = 0, field } = step > 0 ? selection.end : selection.start;
  announceClearing(editor);
  editor.edit({ steps: [], selection: caretIn(clientId, offset, field) });
}

/** The two ends of the selected text. */
export function currentEnds(editor: EditorController): { anchor: Spot; head: Spot } | undefined {
  editor.syncSelection();
  const { selection } = editor.state;
  if (selection?.start.offset === undefined) return undefined;
  const ends = endsOf(selection);
  const [anchor, head] = [spotAt(editor, ends.anchor), spotAt(editor, ends.head)];
  if (!anchor || !head) return undefined;
  // A field does not report which way its selection runs.
  const native = isAcrossFields(selection) ? undefined : readDomSelection(anchor.element);
  return native
    ? { anchor: { ...anchor, offset: native.anchor }, head: { ...head, offset: native.head } }
    : { anchor, head };
}

/** The near edge of the next field, past any blocks that have none. With an `x`, it is the one below or above. */
function nextField(editor: EditorController, from: Element, step: 1 | -1, x?: number): Spot | undefined {
  const { view } = editor;
  const after = (stop: Element) =>
    x === undefined ? stopAfter(view, stop, step) : stopBelow(view, stop, step, x);
  for (let stop = after(from); stop; stop = after(stop)) {
    const field = view.fieldAt(stop);
    if (field && canEndIn(editor, field)) return spotIn(field, step > 0 ? 0 : Infinity);
  }
  return undefined;
}

/** The start of the post's first field, or the end of its last. */
function edgeOfPost(editor: EditorController, step: 1 | -1): Spot | undefined {
  const { view } = editor;
  const fields = [...(view.content?.querySelectorAll('.quoin-rich-text') ?? [])];
  for (const element of step > 0 ? fields.reverse() : fields) {
    const field = view.fieldAt(element);
    if (field && canEndIn(editor, field)) return spotIn(field, step > 0 ? Infinity : 0);
  }
  return undefined;
}

interface Movement {
  step: 1 | -1;
  unit: 'grapheme' | 'word' | 'line' | 'line-edge' | 'post';
}

/** How far a key moves a caret, on this platform. */
export function movementOf({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): Movement | undefined {
  const [vertical, inline] = [blockStep(key), inlineStep(key, target as Element)];
  if (vertical) return { step: vertical, unit: metaKey ? 'post' : 'line' };
  const isWord = isApple() ? altKey : ctrlKey;
  if (inline) return { step: inline, unit: metaKey ? 'line-edge' : isWord ? 'word' : 'grapheme' };
  if (key !== 'Home' && key !== 'End') return undefined;
  return { step: key === 'End' ? 1 : -1, unit: ctrlKey || metaKey ? 'post' : 'line-edge' };
}

/** Where a movement leads within a field, if it stays there. */
function moveWithin({ element, offset }: Spot, { step, unit }: Movement, x: number): number | undefined {
  const text = new FieldText(element);
  const limit = step > 0 ? text.text.length : 0;
  if (unit === 'grapheme' || unit === 'word')
    return offset === limit ? undefined : text.step(offset, step, unit);
  const edge = text.lineEdge(offset, step);
  if (unit === 'line-edge') return edge;
  return edge === limit ? undefined : text.alongLine(edge + step, x);
}

function reveal({ view }: EditorController, { element, offset }: Spot) {
  const scroller = view.content?.parentElement;
  if (!scroller) return;
  const { top, bottom, height } = new FieldText(element).box(offset);
  const frame = scroller.getBoundingClientRect();
  scroller.scrollTop += Math.max(0, bottom + height - frame.bottom) || Math.min(0, top - height - frame.top);
}

/** The run of Up and Down that a key is part of. */
export interface Column {
  column?: number;
  side: WrapSide;
}

/** Shift with a key that moves the caret. Says whether it was handled here, and not left to the browser. */
export function extendText(editor: EditorController, movement: Movement, run: Column): boolean {
  const ends = currentEnds(editor);
  if (!ends) return false;
  const { anchor, head } = ends;
  const { step, unit } = movement;
  const isOneField = anchor.field === head.field;
  // A browser extends a selection only in text that has a caret.
  const isNative = isOneField && !editor.state.isReadOnly;
  if (unit === 'line')
    run.column ??= (
      isNative ? caretBox(head.element, run.side) : new FieldText(head.element).box(head.offset)
    )?.left;
  const x = run.column ?? 0;

  if (isNative && unit !== 'post') {
    const isAtEdge =
      unit === 'line'
        ? isOnEdgeLine(head.element, step, run.column ?? run.side)
        : unit !== 'line-edge' && head.offset === (step > 0 ? head.field.handle.length : 0);
    if (!isAtEdge) {
      if (unit !== 'grapheme' || !isRtlAt(head.element)) return false;
      // Firefox takes Shift+Left for "back" even in right-to-left text, so it would never reach the next block.
      selectionNear(head.element)?.modify('extend', step > 0 ? 'forward' : 'backward', 'character');
      reveal(editor, head);
      return true;
    }
  }

  const offset = isNative || unit === 'post' ? undefined : moveWithin(head, movement, x);
  let next: Spot | undefined;
  if (offset !== undefined) next = { ...head, offset };
  else if (!canEndIn(editor, anchor.field)) return false;
  else if (unit === 'post') next = edgeOfPost(editor, step);
  else {
    next = nextField(editor, head.element, step, unit === 'line' ? x : undefined);
    if (next && unit === 'line') next.offset = new FieldText(next.element).alongLine(next.offset, x);
  }

  const edge = step > 0 ? head.field.handle.length : 0;
  // With no more text that way, the rest of this field comes first, and then whatever blocks are left.
  if (!next && head.offset !== edge) next = { ...head, offset: edge };
  if (next) {
    selectText(editor, anchor, next);
    reveal(editor, next);
  } else {
    const beyond = editor.view.blockAround(stopAfter(editor.view, head.element, step) ?? null);
    if (beyond) extendBlocks(editor, runBetween(editor.state.tree, anchor.field.clientId, beyond));
  }
  return true;
}
