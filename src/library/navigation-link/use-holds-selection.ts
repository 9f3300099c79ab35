'use client';
import { useEditorState } from '../../editor/context.js';

/** Whether a block is selected, or one inside it. */
export function useHoldsSelection(clientId: string): boolean {
  return useEditorState(({ tree, selection }) =>
    [selection?.start, selection?.end].some((point) => {
      let id: string | null | undefined = point?.clientId;
      while (id && id !== clientId) id = tree.places.get(id)?.parent;
      return id === clientId;
    }),
  );
}
