import { activeElementNear, hasFocusWithin } from '../../a11y/active-element.js';
import type { EditorController } from '../controller.js';
import { leaveForCanvas } from '../list-view/list-focus.js';
import { watcherOf } from './watcher.js';

/** Opens the panel, and takes focus to it or to one issue in it. */
export function openChecks(editor: EditorController, key?: string): void {
  const watcher = watcherOf(editor);
  const { isChecksOpen, isInspectorOpen } = editor.ui.get();
  if (editor.has('frame') && !isChecksOpen) {
    watcher.hasInspectorsPlace = isInspectorOpen;
    editor.setUi({ isChecksOpen: true, isInspectorOpen: false });
  }
  // A first check of a long post goes on in its slices.
  if (watcher.report.get()) watcher.flush();
  watcher.visit.set({ key });
}

export function closeChecks(editor: EditorController): void {
  const { panel, hasInspectorsPlace } = watcherOf(editor);
  if (panel && hasFocusWithin(panel)) leaveForCanvas(editor);
  if (editor.has('frame')) editor.setUi({ isChecksOpen: false, isInspectorOpen: hasInspectorsPlace });
}

/** The header's button opens and closes the panel. From anywhere else, an open panel is gone to before it is closed. */
export function toggleChecks(editor: EditorController) {
  const { panel } = watcherOf(editor);
  const isFromHeader =
    panel && activeElementNear(panel)?.closest('.quoin-editor__header, .quoin-editor__top:focus');
  if (panel && (hasFocusWithin(panel) || isFromHeader)) closeChecks(editor);
  else openChecks(editor);
}
