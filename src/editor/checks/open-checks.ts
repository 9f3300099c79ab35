import { hasFocusWithin } from '../../a11y/active-element.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';
import { leaveForCanvas } from '../list-view/list-focus.js';
import { watcherOf } from './watcher.js';

export function describeCount(count: number): string {
  if (count === 0) return __('No issues found', 'quoin');
  // translators: %d is a number of accessibility problems.
  return sprintf(_n('%d issue', '%d issues', count, 'quoin'), count);
}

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
