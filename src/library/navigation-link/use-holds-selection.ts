'use client';
import { useSelect } from '../../editor/index.js';

/** Whether a block is selected, or one inside it. */
export function useHoldsSelection(clientId: string): boolean {
  return useSelect(
    ({ getSelectedBlockClientIds, hasSelectedInnerBlock }) =>
      hasSelectedInnerBlock(clientId, true) || getSelectedBlockClientIds().includes(clientId),
  );
}
