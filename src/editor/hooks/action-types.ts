import type { Block } from '../../blocks/index.js';
import type { NoticeAction, NoticeStatus } from '../../index.js';

/**
 * What `useDispatch` gives. A change returns `false` if a lock or a read-only editor refuses it, and the user is told
 * why. A mistake, such as an id that is not in the post, throws. Focus follows the selection only from the canvas.
 */
export interface EditorActions {
  /** Adds blocks to a list: by default at the end, at the top level, and with the first of them selected. */
  insertBlocks: (
    blocks: Block | readonly Block[],
    index?: number,
    rootClientId?: string | null,
    updateSelection?: boolean,
  ) => boolean;
  /** Merges values into the attributes of each block. A run of changes to the same ones is one undo step. */
  updateBlockAttributes: (clientIds: string | readonly string[], attributes: object) => boolean;
  /** Puts blocks in the place of one block, or of neighbours. The last takes the selection if it would be lost. */
  replaceBlocks: (clientIds: string | readonly string[], blocks: Block | readonly Block[]) => boolean;
  /** Sets all the blocks inside a block or, for `null`, of the post. A run of these is one undo step. */
  replaceInnerBlocks: (rootClientId: string | null, blocks: readonly Block[]) => boolean;
  /** Removes blocks, wherever each is. A neighbour takes the selection if it would be lost. */
  removeBlocks: (clientIds: string | readonly string[]) => boolean;
  /** Moves a block so that it ends up at `index`. `null` is the top level. */
  moveBlockToPosition: (
    clientId: string,
    fromRootClientId: string | null,
    toRootClientId: string | null,
    index: number,
  ) => boolean;
  /** Selects a block, with the caret at its start, at its end for -1, or nowhere for `null`. Default: 0. */
  selectBlock: (clientId: string, initialPosition?: 0 | -1 | null) => void;
  /** Takes focus to the selection, from wherever it is. */
  focusSelection: () => void;
  /** Returns whether there was a step to undo. */
  undo: () => boolean;
  /** Returns whether there was a step to redo. */
  redo: () => boolean;
  /**
   * Makes the changes in `changes` one undo step, or with `amend` part of the step before. If one is refused or
   * throws, none is kept. The function cannot be async.
   */
  batch: (changes: () => void | boolean, options?: { amend?: boolean }) => boolean;
  /** Sets the title. Returns `false` in an editor that does not save, as that has none. */
  editPost: (edits: { title: string }) => boolean;
  /** Saves as the Save button does, and says whether it was saved. It never rejects: the user is shown a failure. */
  savePost: () => Promise<boolean>;
  /** The markup with its files, reusable blocks and menus in it, for a download. The user is told of any that it lacks. */
  exportPost: () => Promise<string>;
  /** Shows and speaks a short message. A warning, an error or one with actions stays until it is dismissed. */
  createNotice: (
    status: NoticeStatus,
    content: string,
    options?: { actions?: readonly NoticeAction[] },
  ) => void;
  /** Runs one of the editor's commands, or one from `useCommand`. Returns whether it was enabled. */
  runCommand: (name: string) => boolean;
}
