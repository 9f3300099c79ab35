import type { EditorController } from '../controller.js';
import type { IconSource } from '../../index.js';
import type { EditorState } from '../state/editor-state.js';

/** Something that a user can do. Toolbars, menus and the keyboard all go through these. */
export interface Command {
  id: string;
  label: string;
  icon?: IconSource;
  /** Its shortcuts. The first is the one to show. */
  keys: readonly string[];
  /** More shortcuts, for when a block as a whole has focus and so no text needs them. */
  wholeBlockKeys?: readonly string[];
  /** Where its shortcuts work: anywhere in the editor, or only in the canvas and the block toolbar. */
  scope: 'editor' | 'block';
  isEnabled(editor: EditorController): boolean;
  /** Whether it is on, if it is a toggle. */
  isActive?(editor: EditorController): boolean;
  run(editor: EditorController): void;
  /** What a screen reader is told once it has run. */
  announcement?(before: EditorState, after: EditorState): string;
}
