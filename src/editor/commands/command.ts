import type { IconSource } from '../../index.js';
import type { EditorController } from '../controller.js';
import type { Edit } from '../state/block-edits.js';
import { checkEdit, type EditorState } from '../state/editor-state.js';
import { selectedIds } from '../state/selection.js';

/** Something that a user can do. Toolbars, menus, shortcuts, the help dialog and the palette all read these. */
export interface Command {
  id: string;
  label: string;
  /** Default: the one in `icons.ts`, once the tools have arrived. */
  icon?: IconSource;
  /** Its heading in the help dialog and the palette. */
  group: 'editor' | 'navigation' | 'selection' | 'text' | 'block' | 'insert' | 'plugin';
  /** More words that find it in the palette. */
  keywords?: readonly string[];
  /** Its shortcuts. The first is the one to show. In the table, these are the user's own if they are rebound. */
  keys: readonly string[];
  /** In the table, the shortcuts that it had before any rebinding. */
  defaultKeys?: readonly string[];
  /** More shortcuts, for when a block as a whole has focus and so no text needs them. They cannot be rebound. */
  wholeBlockKeys?: readonly string[];
  /** Where its shortcuts work: anywhere in the editor, or only in the canvas, block toolbar and list view. */
  scope: 'editor' | 'block';
  /** Whether it leaves the post as it is, and so works in a read-only editor. Default: false. */
  isSafe?: boolean;
  /** Whether its keys keep their usual meaning while it is disabled, as Tab does outside a list. Default: false. */
  isOptional?: boolean;
  /** Whether what it shows is fetched on demand. It runs once that has arrived. Default: false. */
  needsTools?: boolean;
  isEnabled(editor: EditorController): boolean;
  /** Whether it is on, if it is a toggle. */
  isActive?(editor: EditorController): boolean;
  run(editor: EditorController): void;
  /** Tells the user why it is disabled, when its keys are pressed all the same. */
  explain?(editor: EditorController): void;
  /** What a screen reader is told once it has run. */
  announcement?(before: EditorState, after: EditorState): string;
}

/** The commands that come with the tools, by their places in the table. */
export type LateCommands = Record<'moves' | 'groups' | 'others', (editor: EditorController) => Command[]>;

/** For a command that edits the selected blocks. It is enabled when there is an edit to make and no lock forbids it. */
export function onSelectedBlocks(
  plan: (state: EditorState, clientIds: readonly string[]) => Edit,
  carryOut: (editor: EditorController, edit: Edit) => unknown = (editor, edit) => editor.edit(edit),
): Pick<Command, 'scope' | 'isEnabled' | 'run' | 'explain'> {
  const editFor = ({ state }: EditorController) => {
    const clientIds = selectedIds(state);
    return clientIds.length > 0 ? plan(state, clientIds) : undefined;
  };
  return {
    scope: 'block',
    isEnabled(editor) {
      const edit = editFor(editor);
      return edit !== undefined && !checkEdit(editor.state, edit);
    },
    run: (editor) => void carryOut(editor, editFor(editor)),
    // The post refuses it, and says why.
    explain: (editor) => void editor.post.dispatch(editFor(editor)),
  };
}

/** Whether the post is open, and shown as blocks. */
export const showsBlocks = ({ post, ui }: EditorController) =>
  post.fault.get()?.during !== 'open' && ui.get().view === 'blocks';
