import type { KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { isField } from '../../a11y/caret-keys.js';
import { isOwnedBy } from '../../a11y/focus-order.js';
import { selectionNear } from '../../a11y/selection-near.js';
import { isApple } from '../../a11y/shortcut.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { EditorController } from '../controller.js';
import { rememberCut } from '../paste/last-copy.js';
import {
  breakSelection,
  clearSelection,
  deleteSelection,
  isAcrossFields,
  isWholeBlocks,
} from '../state/range-edits.js';
import { getSelectedBlocks } from '../state/selection.js';
import { writeSelection } from './clipboard.js';
import { collapse, movementOf } from './text-selection.js';

/** Removes what is selected before the browser acts on its event, which then lands at the caret that is left. */
function makeRoom(editor: EditorController): boolean {
  const edit = clearSelection(editor.state);
  const caret = edit?.selection?.start;
  if (!edit || !caret) return false;
  // The group of the typing that follows, so that one undo brings the text back.
  return flushSync(() => editor.edit({ ...edit, group: `typing ${caret.clientId} ${caret.field}` }));
}

/** A key, while text is selected across fields. It is heard before the field, which knows only of its caret. */
export function handleRangeKey(editor: EditorController, event: KeyboardEvent): void {
  const { key, shiftKey } = event;
  const movement = movementOf(event);
  if (movement && !shiftKey) collapse(editor, movement.step);
  else if (key === 'Backspace' || key === 'Delete') {
    // Shift+Delete cuts.
    if (shiftKey && key === 'Delete') return;
    editor.edit(deleteSelection(editor.state));
  } else if (key !== 'Enter' || event.ctrlKey || event.metaKey || event.altKey) return;
  else if (!shiftKey) editor.edit(breakSelection(editor.state));
  else if (makeRoom(editor)) return;
  event.preventDefault();
}

/**
 * A character replaces blocks that were selected as text is, by Shift, dragging or Select all. It leaves alone one that
 * was only stepped to. Says whether it did, and so has a field to be typed in.
 */
export function typeOverBlocks(editor: EditorController, event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey } = event;
  const isCharacter = [...key].length === 1 || key === 'Dead' || key === 'Process';
  const isShortcut =
    (ctrlKey || metaKey || (event.altKey && !isApple())) && !event.getModifierState('AltGraph');
  const isChosen = editor.ui.get().isExtended || getSelectedBlocks(editor.state).length > 1;
  return isCharacter && !isShortcut && isChosen && makeRoom(editor);
}

/** Has typing, composing, cutting and copying act on a selection that the browser knows nothing of. */
export function listenForRangeInput(editor: EditorController, content: HTMLElement): () => void {
  const { view } = editor;
  const isOverRange = ({ target }: Event) =>
    isAcrossFields(editor.state.selection) && view.fieldAt(target as Element) !== undefined;

  function onBeforeInput(event: InputEvent) {
    const type = event.inputType;
    if (!isOverRange(event) || type.startsWith('history')) return;
    if (type === 'insertParagraph') editor.edit(breakSelection(editor.state));
    else if (type.startsWith('delete')) editor.edit(deleteSelection(editor.state));
    else if (type.startsWith('insert') && makeRoom(editor)) return;
    event.preventDefault();
  }

  function onCompositionStart(event: Event) {
    // A composition cannot be cancelled, so one that a lock refuses goes in at the caret.
    if (isOverRange(event) && !makeRoom(editor)) collapse(editor, -1);
  }

  function hasBlocksToCopy(): boolean {
    const { selection } = editor.state;
    const focused = view.focused();
    if (!focused || !isOwnedBy(content, focused)) return false;
    if (isAcrossFields(selection)) return true;
    if (!isWholeBlocks(selection) || isField(focused) || view.fieldAt(focused)) return false;
    // Text that is only shown, as in an unknown block, can be selected and copied in the usual way.
    return !selectionNear(content)?.toString();
  }

  function onCopy(event: ClipboardEvent) {
    if (event.defaultPrevented || !event.clipboardData || !hasBlocksToCopy()) return;
    const { state } = editor;
    const count = getSelectedBlocks(state).length;
    event.preventDefault();
    writeSelection(event.clipboardData, state);
    const isCut = event.type === 'cut';
    if (isCut && !editor.edit(deleteSelection(state))) return;
    if (isCut) rememberCut(state, editor.state);
    if (!isWholeBlocks(state.selection))
      speak(isCut ? __('Text cut.', 'quoin') : __('Text copied.', 'quoin'));
    // translators: %d is a number of blocks.
    else if (isCut) speak(sprintf(_n('%d block cut.', '%d blocks cut.', count, 'quoin'), count));
    // translators: %d is a number of blocks.
    else speak(sprintf(_n('%d block copied.', '%d blocks copied.', count, 'quoin'), count));
  }

  // Safari offers Copy and Cut with nothing selected only if this is prevented.
  const enable = (event: Event) => hasBlocksToCopy() && event.preventDefault();

  // With no selection of the browser's own, clipboard events may be sent to the body.
  const page = content.ownerDocument;
  const listeners: [EventTarget, string, EventListener][] = [
    [content, 'beforeinput', onBeforeInput as EventListener],
    [content, 'compositionstart', onCompositionStart],
    [page, 'copy', onCopy as EventListener],
    [page, 'cut', onCopy as EventListener],
    [page, 'beforecopy', enable],
    [page, 'beforecut', enable],
  ];
  for (const [target, type, listener] of listeners) target.addEventListener(type, listener, true);
  return () =>
    listeners.forEach(([target, type, listener]) => target.removeEventListener(type, listener, true));
}
