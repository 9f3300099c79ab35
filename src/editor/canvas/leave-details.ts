import { addParagraph } from '../state/text-edits.js';
import type { Edit } from '../state/block-edits.js';
import { Draft } from '../state/draft.js';
import { checkEdit, type EditorState } from '../state/editor-state.js';
import { getParent } from '../state/list-edits.js';
import { caretIn } from '../state/selection.js';
import { isEmptyParagraph } from '../state/text-blocks.js';

/** Enter in an empty paragraph that ends a details block steps out of it. An only paragraph stays, to be written in. */
export function leaveDetails(state: EditorState, clientId: string): Edit {
  const parent = getParent(state.tree, clientId);
  const last = parent?.name === 'core/details' ? parent.innerBlocks.at(-1) : undefined;
  if (!parent || last?.clientId !== clientId || !isEmptyParagraph(state.registry, last)) return undefined;
  const draft = new Draft(state.tree);
  draft.replace(last);
  draft.insertBeside(parent, 'after', [last]);
  const edit =
    parent.innerBlocks.length > 1
      ? { steps: draft.steps, selection: caretIn(clientId, 0) }
      : addParagraph(state, parent.clientId, 'after');
  return edit && !checkEdit(state, edit) ? edit : undefined;
}
