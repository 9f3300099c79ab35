import { activeElementNear, hasFocusWithin } from '../../a11y/active-element.js';
import { canFocus } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { watcherOf } from '../checks/watcher.js';
import type { EditorController } from '../controller.js';
import { leaveForCanvas } from '../list-view/list-focus.js';
import { sidebarOf } from './sidebar-state.js';

/** Opens a sidebar if need be, and takes focus to it. */
export function openSidebar(editor: EditorController, id: string): void {
  const sidebar = sidebarOf(editor);
  const { open, panel } = sidebar;
  const { content } = editor.view;
  if (!panel || !hasFocusWithin(panel)) sidebar.opener = content && activeElementNear(content);
  if (open.get() === id) return panel?.focus(ringAfterKey());
  const { isInspectorOpen, isChecksOpen } = editor.ui.get();
  if (open.get() === undefined)
    sidebar.hasInspectorsPlace = isChecksOpen ? watcherOf(editor).hasInspectorsPlace : isInspectorOpen;
  sidebar.isAwaited = true;
  editor.setUi({ isInspectorOpen: false, isChecksOpen: false });
  open.set(id);
}

/** Takes focus back to the control that opened the sidebar, or else to the caret. */
export function leaveSidebar(editor: EditorController): void {
  const { opener } = sidebarOf(editor);
  if (opener?.isConnected && canFocus(opener) && !editor.view.content?.contains(opener))
    opener.focus(ringAfterKey());
  else leaveForCanvas(editor);
}

export function closeSidebar(editor: EditorController): void {
  const { open, panel, hasInspectorsPlace = false } = sidebarOf(editor);
  if (panel && hasFocusWithin(panel)) leaveSidebar(editor);
  open.set(undefined);
  editor.setUi({ isInspectorOpen: hasInspectorsPlace });
}

export function toggleSidebar(editor: EditorController, id: string): void {
  if (sidebarOf(editor).open.get() === id) closeSidebar(editor);
  else openSidebar(editor, id);
}
