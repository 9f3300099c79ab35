// Selectors that the core blocks share with `useSelect`, which would bring all the others into the first load.
import type { EditorState } from '../state/editor-state.js';
import { canInsert } from '../state/rules.js';
import { getAncestors } from '../state/tree.js';
import { holdsBlocks } from './holds-blocks.js';

/** Whether an end of the selection is in one of a block's children or, if `deep`, anywhere under it. */
export function holdsSelection({ selection, tree }: EditorState, clientId: string, deep?: boolean): boolean {
  const isInside = (id: string) =>
    deep
      ? getAncestors(tree, id).some((outer) => outer.clientId === clientId)
      : tree.places.get(id)?.parent === clientId;
  return !!selection && (isInside(selection.start.clientId) || isInside(selection.end.clientId));
}

export function canInsertType(state: EditorState, name: string, parent: string | null): boolean {
  if (state.isReadOnly || !state.registry.getBlockType(name)) return false;
  return canInsert(state, name, parent) && holdsBlocks(state, parent);
}
