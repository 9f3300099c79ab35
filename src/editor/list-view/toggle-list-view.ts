import { activeElementNear, hasFocusWithin } from '../../a11y/active-element.js';
import type { EditorController } from '../controller.js';
import { leaveForCanvas, overviews } from './list-focus.js';

/** The header's button opens and closes the panel. From anywhere else, an open panel is gone to before it is closed. */
export function toggleListView(editor: EditorController) {
  const panel = overviews.get(editor) ?? editor.view.listView;
  if (panel && hasFocusWithin(panel)) {
    editor.setUi({ isListViewOpen: false });
    leaveForCanvas(editor);
  } else if (panel && activeElementNear(panel)?.closest('.quoin-editor__header, .quoin-editor__top:focus')) {
    editor.setUi({ isListViewOpen: false });
  } else {
    editor.setUi({ isListViewOpen: editor.has('frame') });
    editor.focus('list-view');
  }
}
