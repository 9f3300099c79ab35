import type { Block } from '../../blocks/index.js';
import { escapeText } from '../../html/escape.js';
import { sanitizeHtml } from '../../html/sanitize.js';
import type { Field } from '../canvas/canvas-view.js';
import type { EditorController } from '../controller.js';
import { insertBeside, replaceBlocks } from '../state/block-edits.js';
import { checkEdit } from '../state/editor-state.js';
import { FOLLOW_UP } from '../state/history.js';
import { caretIn } from '../state/selection.js';
import { textAttributeOf } from '../state/text-blocks.js';
import { getBlock } from '../state/tree.js';
import type { Completion } from './completer.js';
import type { Trigger } from './trigger.js';

function addBlocks(
  editor: EditorController,
  field: Field,
  trigger: Trigger,
  blocks: readonly Block[],
): boolean {
  const { state } = editor;
  const { clientId, identifier, handle } = field;
  const block = getBlock(state.tree, clientId);
  const [first] = blocks;
  if (!block || !first) return false;
  const holdsNothingElse =
    trigger.end - trigger.start === handle.length &&
    block.innerBlocks.length === 0 &&
    textAttributeOf(state.registry.getBlockType(block.name)) === identifier;
  if (holdsNothingElse)
    return editor.edit(replaceBlocks(state, clientId, blocks, caretIn(first.clientId, 0)));

  const edit = insertBeside(state, clientId, 'after', blocks);
  // One that is refused leaves the typed text, and the post says why.
  if (!edit || checkEdit(state, edit)) return editor.edit(edit);
  handle.replace(trigger, '');
  return editor.edit({ ...edit, group: FOLLOW_UP });
}

/** Puts a completion in place of its trigger, as one undo step. Says whether it was made. */
export function complete(
  editor: EditorController,
  field: Field,
  trigger: Trigger,
  given: Completion,
): boolean {
  const completion =
    typeof given === 'string' ? ({ action: 'insert-at-caret', value: given } as const) : given;
  switch (completion?.action) {
    case 'replace':
      return addBlocks(editor, field, trigger, [completion.value].flat());
    case 'insert-html':
      field.handle.replace(trigger, sanitizeHtml(completion.value, 'p'));
      return true;
    case 'insert-at-caret':
      field.handle.replace(trigger, escapeText(completion.value));
      return true;
    default:
      throw new Error('getOptionCompletion must give a string, or an action and its value.');
  }
}
