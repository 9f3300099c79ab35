import type { EditorState } from '../state/editor-state.js';
import { isSameSelection } from '../state/selection.js';

export const isAsItWas = (before: EditorState, now: EditorState): boolean =>
  now.tree === before.tree && isSameSelection(now.selection, before.selection);
