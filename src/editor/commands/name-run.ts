import { _n, sprintf } from '../../i18n/index.js';
import { getBlockTitle } from '../block-labels.js';
import { locate, type Run } from '../state/block-edits.js';
import type { EditorState } from '../state/editor-state.js';
import { selectedIds } from '../state/selection.js';

/** "Heading" for one block, and "3 blocks" for several. */
export function nameRun(state: EditorState, run: Run): string {
  const { blocks = [] } = locate(state, run) ?? {};
  if (blocks.length === 1) return getBlockTitle(state.registry, blocks[0]?.name ?? '');
  // translators: %d is a number of blocks.
  return sprintf(_n('%d block', '%d blocks', blocks.length, 'quoin'), blocks.length);
}

export const nameSelected = (state: EditorState) => nameRun(state, selectedIds(state));
