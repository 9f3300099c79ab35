import { activeElementNear } from '../../a11y/active-element.js';
import { isField } from '../../a11y/caret-keys.js';
import { __ } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';
import { deselect, extendBlocks, stepTo } from '../selection/block-selection.js';
import { currentEnds, selectText } from '../selection/text-selection.js';
import { isWholeBlocks } from '../state/range-edits.js';
import { blockRun, getSelectedBlocks, wholeBlock } from '../state/selection.js';
import { getChildren } from '../state/tree.js';
import { showsBlocks, type Command } from './command.js';

/** Whether the keys are the canvas's, and not those of the list view, the toolbar or one of their inputs. */
function isForCanvas(editor: EditorController): boolean {
  const { content, listView, toolbar } = editor.view;
  const focused = content && activeElementNear(content);
  return (
    Boolean(content) && showsBlocks(editor) && !listView?.contains(focused) && !toolbar?.contains(focused)
  );
}

/** From a field's text to its block, the block's neighbours, their parent, and so on out to the whole post. */
function selectMore(editor: EditorController) {
  const { anchor, head } = currentEnds(editor) ?? {};
  if (anchor && anchor.field === head?.field) {
    const { length } = anchor.field.handle;
    if (Math.abs(anchor.offset - head.offset) < length)
      return selectText(editor, { ...anchor, offset: 0 }, { ...anchor, offset: length });
  }
  const { tree, selection } = editor.state;
  const blocks = getSelectedBlocks(editor.state);
  const parent = tree.places.get(blocks[0]?.clientId ?? '')?.parent ?? null;
  const siblings = getChildren(tree, parent);
  const isWhole = isWholeBlocks(selection) && !anchor;
  const next =
    selection && !isWhole
      ? blockRun(blocks)
      : parent && blocks.length === siblings.length
        ? wholeBlock(parent)
        : blockRun(siblings);
  if (next) extendBlocks(editor, next);
}

function selectBlock(editor: EditorController) {
  const blocks = getSelectedBlocks(editor.state);
  const run = blockRun(blocks);
  if (run && blocks.length > 1) extendBlocks(editor, run);
  else if (run) stepTo(editor, run.start.clientId);
}

const shared = { group: 'selection', scope: 'block', isSafe: true, isOptional: true } as const;

export const selectionCommands = (): Command[] => [
  {
    ...shared,
    id: 'select-all',
    label: __('Select the text, then the block, then more', 'quoin'),
    keys: ['Mod+A'],
    isEnabled(editor) {
      const focused = editor.view.focused();
      return isForCanvas(editor) && !(focused && isField(focused) && !editor.view.fieldAt(focused));
    },
    run: selectMore,
  },
  {
    ...shared,
    id: 'select-block',
    label: __('Select the block', 'quoin'),
    keys: ['Escape'],
    isEnabled: (editor) =>
      isForCanvas(editor) && editor.state.selection !== null && !editor.ui.get().isSelecting,
    run: selectBlock,
  },
  {
    ...shared,
    id: 'deselect',
    label: __('Deselect blocks', 'quoin'),
    keys: ['Escape'],
    isEnabled: (editor) => isForCanvas(editor) && editor.ui.get().isSelecting,
    run: deselect,
  },
];
