'use client';
import { onePer } from '../../blocks/get-or-make.js';
import { lateCommands } from '../commands/late-commands.js';
import { getCommand, includeCommands, runCommand } from '../commands/table.js';
import { useEditor } from '../context.js';
import type { EditorController } from '../controller.js';
import { exportText } from '../saving/export-text.js';
import { savingOf } from '../saving/saving.js';
import type { Transaction } from '../state/editor-state.js';
import { caretIn, END, wholeBlock } from '../state/selection.js';
import { getAncestors } from '../state/tree.js';
import type { EditorActions } from './action-types.js';
import { argumentsOf } from './arguments.js';
import { batch, batchesOf } from './batch.js';
import { planInsert, planMove, planRemove, planReplace, planReplaceInner, planUpdate } from './plans.js';

function createActions(editor: EditorController): EditorActions {
  const { post, ui, view } = editor;
  const saving = savingOf(editor);
  const tally = batchesOf(editor);
  includeCommands(lateCommands);

  function pathToSelection() {
    const { tree, selection } = post.state;
    return getAncestors(tree, selection?.start.clientId ?? '')
      .map(({ clientId }) => clientId)
      .join();
  }

  function follow() {
    // A `focusSelection` that came just before still holds.
    if (ui.get().focusRequest?.target !== 'selection') editor.revealSelection();
  }

  function change<Given extends unknown[]>(plan: (state: typeof post.state, ...given: Given) => Transaction) {
    return (...given: Given) => {
      const edit = plan(post.state, ...given);
      if (edit.steps.length === 0) return true;
      const path = pathToSelection();
      if (!post.dispatch(edit)) {
        tally.refusals++;
        return false;
      }
      // A selected block that is given another parent is mounted anew, without its caret.
      if (edit.selection || (view.hasFocus() && pathToSelection() !== path)) follow();
      return true;
    };
  }

  function travel(direction: 'undo' | 'redo') {
    if (tally.depth > 0) throw new Error(`${direction}: it cannot be part of a batch.`);
    const { state } = post;
    post.travel(direction);
    if (post.state !== state) follow();
    return post.state !== state;
  }

  return {
    insertBlocks: change(planInsert),
    updateBlockAttributes: change(planUpdate),
    replaceBlocks: change(planReplace),
    replaceInnerBlocks: change(planReplaceInner),
    removeBlocks: change(planRemove),
    moveBlockToPosition: change(planMove),
    selectBlock(clientId, position = 0) {
      argumentsOf('selectBlock', post.state).find(clientId);
      if (position !== null) editor.setUi({ isSelecting: false });
      post.select(position === null ? wholeBlock(clientId) : caretIn(clientId, position === -1 ? END : 0));
      follow();
    },
    focusSelection: () => editor.focus('selection'),
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    batch: (changes, { amend = false } = {}) => batch(editor, changes, amend),
    editPost({ title, ...others }) {
      if (typeof title !== 'string' || Object.keys(others).length > 0)
        throw new Error('editPost: it takes a "title", which is a string, and nothing else.');
      if (post.state.isReadOnly) post.onRefuse?.({ reason: 'read-only' });
      const isAllowed = saving.canSave;
      if (isAllowed) saving.setTitle(title);
      else tally.refusals++;
      return isAllowed;
    },
    savePost: () => saving.save(),
    exportPost: () => exportText(editor, saving.text.content),
    createNotice: (status, content, { actions } = {}) => editor.notify(content, { status, actions }),
    runCommand(name) {
      if (name === 'undo' || name === 'redo') return travel(name);
      const command = getCommand(editor, name);
      const [isEnabled, tree, { focusRequest }] = [command.isEnabled(editor), post.state.tree, ui.get()];
      runCommand(editor, command);
      if (!isEnabled) tally.refusals++;
      // The editor's own edits take focus to the canvas, which suits its own controls and not a panel's.
      const asked = ui.get().focusRequest;
      const isBuiltIn = command.group !== 'plugin';
      if (isBuiltIn && post.state.tree !== tree && asked !== focusRequest && asked?.target === 'selection')
        editor.revealSelection();
      return isEnabled;
    },
  };
}

export const actionsOf = /* @__PURE__ */ onePer(createActions);

/** Functions that change the post. They stay the same for as long as the editor lives, and cause no render. */
export function useDispatch(): EditorActions {
  return actionsOf(useEditor());
}
