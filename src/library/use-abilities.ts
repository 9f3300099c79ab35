'use client';
import { useSelect, type EditorSelectors } from '../editor/index.js';

const readOnly = ({ isReadOnly }: EditorSelectors) => isReadOnly();

export const useIsReadOnly = () => useSelect(readOnly);

/** Whether a block shows the handles that change its size. It is cheap for a block that is not selected. */
export function useShowsHandles({
  clientId,
  isSelected,
}: {
  clientId: string;
  isSelected: boolean;
}): boolean {
  return useSelect(
    ({ isReadOnly, getBlockEditingMode }) =>
      isSelected && !isReadOnly() && getBlockEditingMode(clientId) === 'default',
  );
}
