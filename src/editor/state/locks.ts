import { isRecord } from '../../blocks/json-value.js';
import { locate, type Edit, type Run } from './block-edits.js';
import { isLockable } from './block-options.js';
import { changeEach } from './block-styles.js';
import type { EditorState } from './editor-state.js';
import { canMove, canRemove, getTemplateLock } from './rules.js';

export interface Lock {
  move: boolean;
  remove: boolean;
}

/** What holds for a block, whether by its own lock or its list's. */
export const getLock = (state: EditorState, clientId: string): Lock => ({
  move: !canMove(state, clientId),
  remove: !canRemove(state, clientId),
});

/** `false` is written out where it must override a template lock. Elsewhere, a block that is free has no `lock`. */
export function setLock(state: EditorState, run: Run, wanted: Partial<Lock>): Edit {
  const hasTemplateLock = getTemplateLock(state, locate(state, run)?.place.parent ?? null) !== false;
  return changeEach(state, run, (block) => {
    const now = getLock(state, block.clientId);
    const { move, remove } = { ...now, ...wanted };
    if (!isLockable(state, block) || (move === now.move && remove === now.remove)) return undefined;
    const stored = Object.entries(isRecord(block.attributes.lock) ? block.attributes.lock : {});
    const others = stored.filter(([key]) => key !== 'move' && key !== 'remove');
    const isNeeded = move || remove || hasTemplateLock || others.length > 0;
    return { lock: isNeeded ? { move, remove, ...Object.fromEntries(others) } : undefined };
  });
}
