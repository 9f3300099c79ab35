import { flushSync } from 'react-dom';
import { activeElementNear } from '../../a11y/active-element.js';
import { focusSelection } from '../canvas/focus-selection.js';
import type { EditorController } from '../controller.js';
import type { EditorState } from '../state/editor-state.js';
import { carrySelection, findLatePlace } from './late-place.js';

/** Sends pastes that had to wait as events again, where they were made. */
export function sendPastes(editor: EditorController, before: EditorState, events: readonly Event[]): void {
  const { view, post } = editor;
  editor.syncSelection();
  const now = editor.state;
  if (!view.content || now.original.id !== before.original.id) return;
  const elsewhere = view.hasFocus() ? null : (activeElementNear(view.content) as HTMLElement | null);
  const place = findLatePlace(before, now);
  if (place) flushSync(() => post.select(place));
  if (place || !view.hasFocus()) focusSelection(editor);
  for (const event of events) flushSync(() => view.focused()?.dispatchEvent(event));
  if (place) {
    const selection = carrySelection(now.selection, place, editor.state.selection ?? undefined);
    flushSync(() => post.select(selection ?? now.selection));
    if (!elsewhere) focusSelection(editor);
  }
  elsewhere?.focus();
}
