import { getOrMake, onePer } from '../../blocks/get-or-make.js';
import type { Block, BlockAttributes, BlockRegistry } from '../../blocks/index.js';
import type { EditorController } from '../controller.js';
import { savingOf } from '../saving/saving.js';
import { getSelectedBlock, toMarkup } from '../state/editor-state.js';
import { canMove, canRemove, getTemplateLock, isContentOnly } from '../state/rules.js';
import { selectedIds } from '../state/selection.js';
import { getAncestors, getBlock, getChildren, type Tree } from '../state/tree.js';
import { canInsertType, holdsSelection } from './questions.js';

/**
 * What `useSelect` can ask of the editor. A `rootClientId` names the block whose inner blocks are meant; without one,
 * it is the top level. An id that is not in the post gives `null`, an empty list, -1 or `false`, and never an error.
 */
export interface EditorSelectors {
  /** The blocks of a list. The result changes with every edit to any of them. */
  getBlocks: (rootClientId?: string | null) => readonly Block[];
  /** The ids of a list's blocks. */
  getBlockOrder: (rootClientId?: string | null) => readonly string[];
  /** How many blocks a list has, not counting those inside them. */
  getBlockCount: (rootClientId?: string | null) => number;
  /** The ids of all blocks of these types, at any depth, in the order of the post. */
  getBlocksByName: (names: string | readonly string[]) => readonly string[];
  getBlock: (clientId: string) => Block | null;
  getBlockName: (clientId: string) => string | null;
  getBlockAttributes: (clientId: string) => BlockAttributes | null;
  /** A block's position in its list, from 0. */
  getBlockIndex: (clientId: string) => number;
  /** The block that this one is directly inside, which is `null` at the top level. */
  getBlockRootClientId: (clientId: string) => string | null;
  /** The ids of the blocks that this one is inside, outermost first unless `ascending`. */
  getBlockParents: (clientId: string, ascending?: boolean) => readonly string[];
  /** The selected block, which is `null` if the selection reaches into another. */
  getSelectedBlock: () => Block | null;
  getSelectedBlockClientId: () => string | null;
  /** The fewest neighbours in one list that hold the whole selection. */
  getSelectedBlockClientIds: () => readonly string[];
  /** Whether the selection starts or ends in a child of this block or, if `deep`, at any depth in it. */
  hasSelectedInnerBlock: (clientId: string, deep?: boolean) => boolean;
  /** Whether a block of this type could be added to a list now. */
  canInsertBlockType: (name: string, rootClientId?: string | null) => boolean;
  canMoveBlock: (clientId: string) => boolean;
  canRemoveBlock: (clientId: string) => boolean;
  /** The lock that holds for a list, whether its own or an outer list's. */
  getTemplateLock: (rootClientId?: string | null) => 'all' | 'insert' | 'contentOnly' | false;
  /** `contentOnly` if a lock leaves only the block's text and media to edit. */
  getBlockEditingMode: (clientId: string) => 'default' | 'contentOnly';
  /** This editor's block types, with the `createBlock` and `parse` that know them. */
  getRegistry: () => BlockRegistry;
  /** The post's markup, with all edits. */
  getEditedPostContent: () => string;
  /** The title as it has been edited. It is empty in an editor that does not save. */
  getEditedPostAttribute: (name: 'title') => string;
  /** The post's id in the storage. A new post has none until it is saved. */
  getCurrentPostId: () => number | null;
  /** Whether leaving now would leave something unsaved. It is never so in an editor that does not save. */
  isEditedPostDirty: () => boolean;
  /** Whether a save is under way. An autosave does not count. */
  isSavingPost: () => boolean;
  hasUndo: () => boolean;
  hasRedo: () => boolean;
  isReadOnly: () => boolean;
}

function createSelectors(editor: EditorController): EditorSelectors {
  const { post } = editor;
  const saving = savingOf(editor).store;
  const tree = () => post.state.tree;
  const placeOf = (clientId: string) => tree().places.get(clientId);
  const parentsOf = (clientId: string) => getAncestors(tree(), clientId).map((block) => block.clientId);
  const isEditable = (clientId: string) => !post.state.isReadOnly && tree().places.has(clientId);

  // Typing leaves `places` as it is, so this is not worked out again for each letter.
  const byName = new WeakMap<Tree['places'], Map<string, string[]>>();
  const markups = new WeakMap<Tree, string>();
  function writeMarkup() {
    // The post writes its own markup only after it has told its subscribers of an edit.
    try {
      return post.state.cause === 'load' ? post.getMarkup() : toMarkup(post.state);
    } catch {
      // The editor reports a `save` that throws.
      return post.getMarkup();
    }
  }

  // Gutenberg's name for the top level is the empty string, hence `||`.
  return {
    getBlocks: (root) => getChildren(tree(), root || null),
    getBlockOrder: (root) => tree().order.get(root || null) ?? [],
    getBlockCount: (root) => tree().order.get(root || null)?.length ?? 0,
    getBlocksByName(names) {
      const wanted = [names].flat();
      const found = getOrMake(byName, tree().places, () => new Map<string, string[]>());
      return getOrMake(found, wanted.join(), () =>
        [...tree().places.keys()].filter((id) => wanted.includes(getBlock(tree(), id)?.name ?? '')),
      );
    },
    getBlock: (clientId) => getBlock(tree(), clientId) ?? null,
    getBlockName: (clientId) => getBlock(tree(), clientId)?.name ?? null,
    getBlockAttributes: (clientId) => getBlock(tree(), clientId)?.attributes ?? null,
    getBlockIndex: (clientId) => placeOf(clientId)?.index ?? -1,
    getBlockRootClientId: (clientId) => placeOf(clientId)?.parent ?? null,
    getBlockParents: (clientId, ascending) =>
      ascending ? parentsOf(clientId).reverse() : parentsOf(clientId),
    getSelectedBlock: () => getSelectedBlock(post.state) ?? null,
    getSelectedBlockClientId: () => getSelectedBlock(post.state)?.clientId ?? null,
    getSelectedBlockClientIds: () => selectedIds(post.state),
    hasSelectedInnerBlock: (clientId, deep) => holdsSelection(post.state, clientId, deep),
    canInsertBlockType: (name, root) => canInsertType(post.state, name, root || null),
    canMoveBlock: (clientId) => isEditable(clientId) && canMove(post.state, clientId),
    canRemoveBlock: (clientId) => isEditable(clientId) && canRemove(post.state, clientId),
    getTemplateLock: (root) => getTemplateLock(post.state, root || null),
    getBlockEditingMode: (clientId) => (isContentOnly(post.state, clientId) ? 'contentOnly' : 'default'),
    getRegistry: () => post.state.registry,
    getEditedPostContent: () => getOrMake(markups, tree(), writeMarkup),
    getEditedPostAttribute(name) {
      if (name !== 'title')
        throw new Error(`getEditedPostAttribute: a post has a "title", and no "${String(name)}".`);
      return saving.get().title;
    },
    getCurrentPostId: () => saving.get().postId ?? null,
    isEditedPostDirty: () => saving.get().isDirty,
    isSavingPost: () => saving.get().isSaving,
    hasUndo: () => post.state.history.undo.length > 0,
    hasRedo: () => post.state.history.redo.length > 0,
    isReadOnly: () => post.state.isReadOnly,
  };
}

export const selectorsOf = /* @__PURE__ */ onePer(createSelectors);
