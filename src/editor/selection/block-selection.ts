import type { KeyboardEvent } from 'react';
import { blockStep, inlineStep } from '../../a11y/direction.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { __, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import { getBlockTitle } from '../block-labels.js';
import { isStop, stopAfter } from '../canvas/stops.js';
import type { EditorController } from '../controller.js';
import { speakForOrca } from '../../a11y/orca.js';
import { isAcrossFields, isWholeBlocks } from '../state/range-edits.js';
import { blockRun, caretIn, END, getSelectedBlocks, wholeBlock, type Selection } from '../state/selection.js';
import { getBlock, getChildren, getSibling, type Tree } from '../state/tree.js';
import { countSelected, describeBlock, describeCleared, describeCount } from './announcements.js';

/** The caret that each editor had before its block was selected. */
const carets = new WeakMap<EditorController, Selection>();

const pathOf = (tree: Tree, clientId: string | null): number[] => {
  const place = clientId === null ? undefined : tree.places.get(clientId);
  return place ? [...pathOf(tree, place.parent), place.index] : [];
};

/** The whole blocks from one to another, at any depths and in either order. */
export function runBetween(tree: Tree, anchor: string, head: string): Selection {
  const [from, to] = [pathOf(tree, anchor), pathOf(tree, head)];
  const depth = from.findIndex((index, at) => index !== to[at]);
  const isBackward = (to[depth] ?? Infinity) < (from[depth] ?? 0);
  const [start, end] = isBackward ? [head, anchor] : [anchor, head];
  const blocks = getSelectedBlocks({
    tree,
    selection: { start: { clientId: start }, end: { clientId: end } },
  });
  return { ...(blockRun(blocks) ?? wholeBlock(anchor)), isBackward };
}

/** The end of a selection that stays, and the end that moves. */
export const endsOf = ({ start, end, isBackward }: Selection) =>
  isBackward ? { anchor: end, head: start } : { anchor: start, head: end };

/** Selects blocks as wholes, with the keys stepping between them. */
function selectBlocks(editor: EditorController, selection: Selection, isExtended: boolean): void {
  const previous = editor.state.selection;
  if (previous && !isWholeBlocks(previous)) {
    const { clientId, offset = 0, field } = endsOf(previous).anchor;
    carets.set(editor, isAcrossFields(previous) ? caretIn(clientId, offset, field) : previous);
  }
  // Orca does not name an application, which is what takes focus.
  if (!editor.ui.get().isSelecting && !isExtended) speakForOrca(__('Block selection', 'quoin'));
  editor.post.select(selection);
  editor.setUi({ isSelecting: true, isExtended, isTyping: false });
  editor.focus('selection');
}

export function extendBlocks(editor: EditorController, selection: Selection): void {
  selectBlocks(editor, selection, true);
  speak(describeCount(editor.state));
}

/** Says that several blocks are about to be selected no longer. */
export function announceClearing({ state }: EditorController): void {
  const count = countSelected(state);
  if (count > 1) speak(describeCleared(count));
}

export function stepTo(editor: EditorController, clientId: string): void {
  const block = getBlock(editor.state.tree, clientId);
  if (!block) return;
  selectBlocks(editor, wholeBlock(clientId), false);
  speak(describeBlock(editor.state, block));
}

/** Leaves nothing selected, with focus on the canvas. */
export function deselect(editor: EditorController): void {
  const { view, state } = editor;
  speak(describeCleared(countSelected(state)));
  view.lastBlock = state.selection?.start.clientId;
  view.content?.focus(ringAfterKey({ preventScroll: true }));
  editor.post.select(null);
}

/** Goes into a block: to the caret that it had, or else to its first text. */
export function editBlock(editor: EditorController, clientId: string): void {
  const { view } = editor;
  const element = view.elementOf(clientId);
  const caret = carets.get(editor);
  const stop = element && (isStop(view, element) ? element : stopAfter(view, element, 1));
  const inner = stop && element?.contains(stop) ? stop : undefined;
  const field = inner && view.fieldAt(inner);
  if (caret?.start.clientId === clientId) editor.post.select(caret);
  else if (field) editor.post.select(caretIn(field.clientId, END, field.identifier));
  else editor.post.select(wholeBlock(view.blockAround(inner ?? null) ?? clientId));
  editor.setUi({ isSelecting: false });
  editor.focus('selection');
}

/** The next block in the same list. From the ends of a list, the way leads out of it. */
function neighbourOf(tree: Tree, clientId: string, step: 1 | -1): string | undefined {
  const sibling = getSibling(tree, clientId, step)?.clientId;
  const parent = tree.places.get(clientId)?.parent;
  if (sibling || !parent) return sibling;
  return step > 0 ? neighbourOf(tree, parent, step) : parent;
}

/** Shift with an arrow, Home or End, on blocks that are selected as wholes. Says whether the key was one of these. */
export function extendByKey(editor: EditorController, { key, target }: KeyboardEvent): boolean {
  const { tree, selection } = editor.state;
  const step = blockStep(key) ?? inlineStep(key, target as Element);
  if (!selection || (!step && key !== 'Home' && key !== 'End')) return false;
  const { anchor, head } = endsOf(selection);
  const parent = tree.places.get(head.clientId)?.parent ?? null;
  const next = step
    ? getSibling(tree, head.clientId, step)
    : getChildren(tree, parent).at(key === 'End' ? -1 : 0);
  extendBlocks(editor, runBetween(tree, anchor.clientId, next?.clientId ?? parent ?? head.clientId));
  return true;
}

/** A key in selection mode. Says whether it was used: Tab past either end is not, and so leaves the canvas. */
export function handleSelectingKey(editor: EditorController, event: KeyboardEvent): boolean {
  const { tree, selection } = editor.state;
  const { key, shiftKey } = event;
  if (!selection || event.altKey || event.ctrlKey || event.metaKey) return false;
  if (shiftKey && key !== 'Tab') return extendByKey(editor, event);

  const { clientId } = endsOf(selection).head;
  const parent = tree.places.get(clientId)?.parent ?? null;
  const step = key === 'Tab' ? (shiftKey ? -1 : 1) : blockStep(key);
  const depth = inlineStep(key, event.target as Element);
  const edge = (step === 1 ? selection.end : selection.start).clientId;
  let next: string | null | undefined;
  if (step) next = neighbourOf(tree, edge, step);
  else if (depth) next = depth > 0 ? tree.order.get(clientId)?.[0] : parent;
  else if (key === 'Home' || key === 'End') next = tree.order.get(parent)?.at(key === 'End' ? -1 : 0);
  // Space would scroll the selection out of sight.
  else if (key !== 'Enter') return key === ' ';
  if (!next && key === 'Tab') return false;

  announceClearing(editor);
  if (key === 'Enter') {
    editBlock(editor, clientId);
    // Orca may say nothing of where focus goes from an element that has been removed.
    const title = getBlockTitle(editor.state.registry, getBlock(tree, clientId)?.name ?? '');
    // translators: %s is a block's title.
    speakForOrca(sprintf(__('Editing %s.', 'quoin'), title));
  } else stepTo(editor, next ?? (step ? edge : clientId));
  return true;
}
