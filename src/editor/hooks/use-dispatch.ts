'use client';
import { getCommand, runCommand } from '../commands/table.js';
import { useEditor } from '../context.js';
import type { EditorController } from '../controller.js';
import type { Transaction } from '../state/editor-state.js';
import { onePer } from '../state/get-or-make.js';
import { caretIn, END, wholeBlock } from '../state/selection.js';
import type { EditorActions } from './action-types.js';
import { argumentsOf } from './arguments.js';
import { batch, batchesOf } from './batch.js';
import {
  losesSelection,
  planInsert,
  planMove,
  planRemove,
  planReplace,
  planReplaceInner,
  planUpdate,
} from './plans.js';

function createActions(editor: EditorController): EditorActions {
  const { post, ui, view } = editor;
  const tally = batchesOf(editor);

  function follow() {
    // A `focusBlock` that came just before still holds.
    if (ui.get().focusRequest?.target !== 'selection') editor.revealSelection();
  }

  function change<Given extends unknown[]>(plan: (state: typeof post.state, ...given: Given) => Transaction) {
    return (...given: Given) => {
      const edit = plan(post.state, ...given);
      if (edit.steps.length === 0) return true;
      if (!post.dispatch(edit)) {
        tally.refusals++;
        return false;
      }
      // A selected block that has been given another parent is mounted anew, without its caret.
      const isRemounted = () => edit.steps.some(({ insert }) => losesSelection(post.state, insert));
      if (edit.selection || (edit.group === undefined && view.hasFocus() && isRemounted())) follow();
      return true;
    };
  }

  function select(action: string, clientId: string, position: 0 | -1 | null = 0) {
    argumentsOf(action, post.state).find(clientId);
    if (position !== null) editor.setUi({ isSelecting: false });
    post.select(position === null ? wholeBlock(clientId) : caretIn(clientId, position === -1 ? END : 0));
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
    selectBlock(clientId, position) {
      select('selectBlock', clientId, position);
      follow();
    },
    focusBlock(clientId, position) {
      select('focusBlock', clientId, position);
      editor.focus('selection');
    },
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    batch: (changes, { amend = false } = {}) => batch(editor, changes, amend),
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

const actionsOf = /* @__PURE__ */ onePer(createActions);

/** Functions that change the post. They stay the same for as long as the editor lives, and cause no render. */
export function useDispatch(): EditorActions {
  return actionsOf(useEditor());
}
