import { insertBlocks, removeBlocks, replaceBlocks, type Edit } from '../../editor/state/block-edits.js';
import type { EditorState } from '../../editor/state/editor-state.js';
import { caretIn, END } from '../../editor/state/selection.js';
import { getBlock, getChildren, getSibling } from '../../editor/state/tree.js';
import { LINK, SUBMENU } from './item.js';

export function appendLink({ registry, tree }: EditorState, parent: string): Edit {
  if (!registry.getBlockType(LINK)) return undefined;
  return insertBlocks({ parent, index: getChildren(tree, parent).length }, [registry.createBlock(LINK)]);
}

/** Makes a link the head of a submenu, with the caret in a first link under it. */
export function addSubmenu(state: EditorState, clientId: string): Edit {
  const { registry, tree } = state;
  const link = getBlock(tree, clientId);
  if (!link || !registry.getBlockType(SUBMENU)) return undefined;
  const first = registry.createBlock(LINK);
  const submenu = registry.createBlock(SUBMENU, link.attributes, [...link.innerBlocks, first]);
  return replaceBlocks(state, clientId, [submenu], caretIn(first.clientId, 0));
}

/** Removes an item, and takes the caret to the label beside it, or else to that of its submenu. */
export function removeItem(state: EditorState, clientId: string, forward: boolean): Edit {
  const edit = removeBlocks(state, clientId, forward);
  const landing = getBlock(state.tree, edit?.selection?.start.clientId ?? '');
  if (!edit || (landing?.name !== LINK && landing?.name !== SUBMENU)) return edit;
  const isAfter = landing === getSibling(state.tree, clientId, 1);
  return { ...edit, selection: caretIn(landing.clientId, isAfter ? 0 : END, 'label') };
}
