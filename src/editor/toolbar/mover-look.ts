'use client';
import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp } from 'lucide-react';
import { isRtlAt } from '../../a11y/direction.js';
import { __ } from '../../i18n/index.js';
import { useEditor, useEditorState } from '../context.js';
import { getSelectedBlocks } from '../state/selection.js';

export type MoverId = 'move-up' | 'move-down';

/** A mover's name and icon, for the way that the selected blocks would go on the screen. */
export function useMoverLook(id: MoverId) {
  const { view } = useEditor();
  const row = useEditorState((state) => {
    const parent = state.tree.places.get(getSelectedBlocks(state)[0]?.clientId ?? '')?.parent ?? null;
    return state.lists.get(parent)?.orientation === 'horizontal' ? parent : null;
  });
  const isBack = id === 'move-up';
  if (!row) {
    return isBack
      ? { label: __('Move up', 'quoin'), icon: ArrowUp }
      : { label: __('Move down', 'quoin'), icon: ArrowDown };
  }
  const element = view.elementOf(row);
  return isBack === Boolean(element && isRtlAt(element))
    ? { label: __('Move right', 'quoin'), icon: ArrowRight }
    : { label: __('Move left', 'quoin'), icon: ArrowLeft };
}
