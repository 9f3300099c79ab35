import { __, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { EditorController } from '../controller.js';
import { locate, moveBlocks, type Run } from '../state/block-edits.js';
import type { EditorState } from '../state/editor-state.js';
import { getBlock, getChildren, type Place } from '../state/tree.js';
import { nameRun } from './name-run.js';

/** What every way of moving blocks says. */
function describeMove(before: EditorState, after: EditorState, run: Run): string {
  const [from, to] = [locate(before, run)?.place, locate(after, run)?.place];
  if (!from || !to) return '';
  const where = [nameRun(after, run), to.index + 1, getChildren(after.tree, to.parent).length] as const;
  if (from.parent !== to.parent) {
    const parent = to.parent && getBlock(after.tree, to.parent);
    // translators: 1 is a block's title, 2 its new position, 3 the number of blocks there and 4 their container.
    if (parent)
      return sprintf(
        __('%1$s moved to position %2$d of %3$d in %4$s.', 'quoin'),
        ...where,
        nameRun(after, parent.clientId),
      );
    // translators: 1 is a block's title, 2 its new position and 3 the number of blocks.
    return sprintf(__('%1$s moved to position %2$d of %3$d in the post.', 'quoin'), ...where);
  }
  if (after.lists.get(to.parent)?.orientation === 'horizontal') {
    // translators: 1 is a block's title, 2 its new position and 3 the number of blocks.
    return sprintf(__('%1$s moved to position %2$d of %3$d.', 'quoin'), ...where);
  }
  // translators: 1 is a block's title, 2 its new position and 3 the number of blocks.
  if (to.index < from.index) return sprintf(__('%1$s moved up to position %2$d of %3$d.', 'quoin'), ...where);
  // translators: 1 is a block's title, 2 its new position and 3 the number of blocks.
  return sprintf(__('%1$s moved down to position %2$d of %3$d.', 'quoin'), ...where);
}

/** Moves blocks and announces it. Focus stays on whatever asked, so that it can ask again. */
export function moveTo(editor: EditorController, run: Run, place: Place): boolean {
  const before = editor.state;
  if (!editor.post.dispatch(moveBlocks(before, run, place))) return false;
  editor.revealSelection();
  speak(describeMove(before, editor.state, run));
  return true;
}
