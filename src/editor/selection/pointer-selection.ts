import type { MouseEvent as ReactMouseEvent } from 'react';
import { isField } from '../../a11y/caret-keys.js';
import type { CanvasView, Field } from '../canvas/canvas-view.js';
import type { EditorController } from '../controller.js';
import { findSurvivor, isAcrossFields } from '../state/range-edits.js';
import { caretIn, wholeBlock } from '../state/selection.js';
import { announceClearing, endsOf, extendBlocks, runBetween } from './block-selection.js';
import { FieldText } from './field-text.js';
import type { Highlighter } from './highlight.js';
import { canEndIn, currentEnds, selectText, spotIn, textBetween, type Spot } from './text-selection.js';

/** One end of a selection: a block, and a spot in its text if it has any there. */
interface End {
  clientId: string;
  spot?: Spot;
}

/** More blocks than this in one list are taken to be stacked, and are searched by halves. */
const FEW = 32;

function distanceTo(element: Element | null | undefined, x: number, y: number): number {
  if (!element) return Infinity;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  // A point in the margin belongs to the line beside it, however short.
  return Math.max(top - y, y - bottom, 0) * 1000 + Math.max(left - x, x - right, 0);
}

function narrowDown(view: CanvasView, ids: readonly string[], y: number): readonly string[] {
  while (ids.length > FEW) {
    const middle = ids.length >> 1;
    const top = view.boxOf(ids[middle])?.top ?? 0;
    ids = top > y ? ids.slice(0, middle + 1) : ids.slice(middle);
  }
  return ids;
}

/** The field, or else the block with none, that is nearest to a point on the screen. */
function endNear(
  editor: EditorController,
  x: number,
  y: number,
  parent: string | null = null,
): End | undefined {
  const { view, state } = editor;
  const candidates: { clientId: string; field?: Field; element?: Element | null }[] = [
    ...view
      .fieldsOf(parent ?? '')
      .map((field) => ({ clientId: field.clientId, field, element: field.handle.element })),
    ...narrowDown(view, state.tree.order.get(parent) ?? [], y).map((clientId) => ({
      clientId,
      element: view.elementOf(clientId),
    })),
  ];
  const distances = candidates.map(({ element }) => distanceTo(element, x, y));
  const nearest = candidates[distances.indexOf(Math.min(...distances))];
  if (!nearest) return parent === null ? undefined : { clientId: parent };
  if (!nearest.field) return endNear(editor, x, y, nearest.clientId);
  const spot = spotIn(nearest.field, 0);
  return {
    clientId: nearest.clientId,
    spot: spot && { ...spot, offset: new FieldText(spot.element).near(x, y) },
  };
}

const isSamePlace = (a: End, b: End) =>
  a.spot && b.spot ? a.spot.field === b.spot.field : a.clientId === b.clientId;

function spotsOf(
  editor: EditorController,
  { spot: anchor }: End,
  { spot: head }: End,
): [Spot, Spot] | undefined {
  if (!anchor || !head) return undefined;
  const isKnown =
    anchor.field === head.field || (canEndIn(editor, anchor.field) && canEndIn(editor, head.field));
  return isKnown ? [anchor, head] : undefined;
}

function selectBetween(editor: EditorController, anchor: End, head: End) {
  const spots = spotsOf(editor, anchor, head);
  if (spots) selectText(editor, ...spots);
  else extendBlocks(editor, runBetween(editor.state.tree, anchor.clientId, head.clientId));
}

/** Shift and a press. Says whether it was handled here, and not left to the browser. */
function extendTo(editor: EditorController, head: End): boolean {
  const spot = currentEnds(editor)?.anchor;
  const { selection } = editor.state;
  if (!selection) return false;
  const anchor = { clientId: spot?.field.clientId ?? endsOf(selection).anchor.clientId, spot };
  const isOurs = isAcrossFields(selection) || editor.ui.get().isSelecting;
  if (!isOurs && isSamePlace(anchor, head)) return false;
  selectBetween(editor, anchor, head);
  return true;
}

/**
 * The browser keeps a dragged selection within the field where it began, and that field goes on reporting it. So once
 * the pointer is in another block the selection is only painted, and it enters the state when the button is let go.
 */
function followDrag(editor: EditorController, highlighter: Highlighter, content: HTMLElement, anchor: End) {
  const page = content.ownerDocument;
  let head: End | undefined;
  let pointer: MouseEvent | undefined;

  function show(next: End | undefined) {
    head = next;
    const spots = next && spotsOf(editor, anchor, next);
    content.parentElement?.toggleAttribute('data-sweeping', next !== undefined);
    highlighter.preview(
      spots ? textBetween(...spots) : next && runBetween(editor.state.tree, anchor.clientId, next.clientId),
    );
  }

  function update() {
    const next = pointer && endNear(editor, pointer.clientX, pointer.clientY);
    if (!pointer || !next || isSamePlace(anchor, next)) return show(undefined);
    // A drag that strays into the gap under its line is not meant for the next block.
    const box = (next.spot?.element ?? editor.view.elementOf(next.clientId))?.getBoundingClientRect();
    const own = (anchor.spot?.element ?? editor.view.elementOf(anchor.clientId))?.getBoundingClientRect();
    const y = pointer.clientY;
    const isShort = box && own && ((y > own.bottom && y < box.top) || (y < own.top && y > box.bottom));
    if (head || !isShort) show(next);
  }

  function onMove(event: MouseEvent) {
    pointer = event;
    if (event.buttons & 1) update();
    else finish();
  }

  function cancel() {
    for (const [type, listener] of listeners) page.removeEventListener(type, listener, true);
    page.defaultView?.removeEventListener('mouseup', finish);
    show(undefined);
  }

  function finish() {
    const last = head;
    cancel();
    if (last && content.isConnected) selectBetween(editor, anchor, last);
  }

  const listeners = Object.entries({ mousemove: onMove, scroll: update, dragstart: cancel }) as [
    string,
    EventListener,
  ][];
  for (const [type, listener] of listeners) page.addEventListener(type, listener, true);
  // On the window, so that the field has ended its own drag first.
  page.defaultView?.addEventListener('mouseup', finish);
}

/** A press in the canvas extends the selection, or ends it and may begin another. */
export function handlePress(
  editor: EditorController,
  highlighter: Highlighter,
  event: ReactMouseEvent<HTMLElement>,
): void {
  const { view, post } = editor;
  const target = event.target as HTMLElement;
  const { selection } = editor.state;
  const { isSelecting } = editor.ui.get();
  const isOurs = isSelecting || isAcrossFields(selection);
  if (event.button !== 0) return;

  const pressed = view.blockAround(target);
  const isInText = target.closest('.quoin-rich-text') !== null;
  const isControl =
    !isInText &&
    (isField(target) ||
      target.closest('button, select, label, video, audio, .quoin-ui:is(.quoin-block *)') !== null);
  const near = isControl ? undefined : endNear(editor, event.clientX, event.clientY);
  const end = isInText || !pressed || isControl ? near : { clientId: pressed };
  if (event.shiftKey && end && extendTo(editor, end)) {
    event.preventDefault();
    // The field would take the press as its own Shift+click.
    return event.stopPropagation();
  }

  if (isOurs && selection) {
    const { clientId, offset, field } = findSurvivor(editor.state, selection);
    announceClearing(editor);
    // The frame is about to go, and focus that is rescued from it would scroll the post under the pointer.
    if (isSelecting) view.content?.focus({ preventScroll: true });
    if (offset !== undefined) post.select(caretIn(clientId, offset, field));
    else post.select(pressed ? wholeBlock(pressed) : null);
    editor.setUi({ isSelecting: false });
  }
  if (end && pressed) followDrag(editor, highlighter, event.currentTarget, end);
}
