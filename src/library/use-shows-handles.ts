'use client';
import { useRule } from '../editor/hooks/use-rule.js';
import { isContentOnly } from '../editor/state/rules.js';

/** Whether a block shows the handles that change its size. It is cheap for a block that is not selected. */
export function useShowsHandles({
  clientId,
  isSelected,
}: {
  clientId: string;
  isSelected: boolean;
}): boolean {
  return useRule((state) => isSelected && !state.isReadOnly && !isContentOnly(state, clientId));
}
