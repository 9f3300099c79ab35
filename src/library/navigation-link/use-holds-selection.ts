'use client';
import { useEditorState } from '../../editor/context.js';
import { holdsSelection } from '../../editor/hooks/questions.js';
import { selectedIds } from '../../editor/state/selection.js';

/** Whether a block is selected, or one inside it. */
export function useHoldsSelection(clientId: string): boolean {
  return useEditorState(
    (state) => holdsSelection(state, clientId, true) || selectedIds(state).includes(clientId),
  );
}
