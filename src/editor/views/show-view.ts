import type { EditorController, InterfaceState } from '../controller.js';
import type { EditorState } from '../state/editor-state.js';

const keptLists = new WeakMap<EditorController, EditorState['lists']>();

/** Changes how the post is shown. Code view and preview take focus as they mount. */
export function showView(editor: EditorController, view: InterfaceState['view']): void {
  if (editor.ui.get().view === 'blocks') keptLists.set(editor, new Map(editor.state.lists));
  editor.setUi({ view, htmlBlock: undefined, isSelecting: false });
  if (view === 'blocks') editor.focus('selection');
}

/** The state with the locks that blocks set through `InnerBlocks`, which they cannot do while they are not shown. */
export function stateWithLists(editor: EditorController): EditorState {
  const { state } = editor;
  return { ...state, lists: new Map([...(keptLists.get(editor) ?? []), ...state.lists]) };
}
