import type { Block } from '../../blocks/index.js';
import { locate, type Edit, type Run } from './block-edits.js';
import { Draft } from './draft.js';
import type { EditorState } from './editor-state.js';
import { caretIn } from './selection.js';
import { LIST, LIST_ITEM, PARAGRAPH } from './text-blocks.js';
import { getAncestors, getBlock, getSibling, type Tree } from './tree.js';

export const getParent = (tree: Tree, clientId: string) =>
  getBlock(tree, tree.places.get(clientId)?.parent ?? '');

/** How many lists deep an item is, from 1. */
export const getLevel = (tree: Tree, clientId: string) =>
  getAncestors(tree, clientId).filter(({ name }) => name === LIST).length;

/** A run of items, with their list and the item that holds that, if any. */
function findItems(state: EditorState, run: Run) {
  const { place, blocks: items = [] } = locate(state, run) ?? {};
  const list = getBlock(state.tree, place?.parent ?? '');
  const [first, last] = [items[0], items.at(-1)];
  if (!place || !first || !last || list?.name !== LIST || items.some(({ name }) => name !== LIST_ITEM))
    return undefined;
  const outer = getParent(state.tree, list.clientId);
  return { place, items, first, last, list, holder: outer?.name === LIST_ITEM ? outer : undefined };
}

/** Adds items to the last list inside `holder`. If it has none, it gets one that is numbered as `model` is. */
export function nestItems(
  { registry }: EditorState,
  draft: Draft,
  holder: Block,
  items: readonly Block[],
  model: Block,
): void {
  if (items.length === 0) return;
  const list = draft.get(holder).innerBlocks.at(-1);
  const { ordered, type } = model.attributes;
  if (list?.name === LIST) draft.append(list, items);
  else draft.append(holder, [registry.createBlock(LIST, { ordered, type }, items)]);
}

export function canIndent(state: EditorState, run: Run): boolean {
  const found = findItems(state, run);
  return found !== undefined && getSibling(state.tree, found.first.clientId, -1)?.name === LIST_ITEM;
}

export const canOutdent = (state: EditorState, run: Run) => findItems(state, run)?.holder !== undefined;

/** Puts items, with all that is under them, under the item before. */
export function indentItems(state: EditorState, run: Run): Edit {
  const found = findItems(state, run);
  const previous = found && getSibling(state.tree, found.first.clientId, -1);
  if (!found || previous?.name !== LIST_ITEM) return undefined;
  const draft = new Draft(state.tree);
  draft.splice(found.place, found.items.length, []);
  nestItems(state, draft, previous, found.items, found.list);
  return { steps: draft.steps };
}

/** Brings items out one level. Those that followed them stay at their level and in their order, and so go under them. */
export function outdentItems(state: EditorState, run: Run): Edit {
  const found = findItems(state, run);
  if (!found?.holder) return undefined;
  const { place, items, last, list, holder } = found;
  const draft = new Draft(state.tree);
  const at = holder.innerBlocks.indexOf(list) + 1;
  const laterLists = holder.innerBlocks.slice(at);
  draft.splice({ parent: holder.clientId, index: at }, laterLists.length, []);
  if (place.index === 0) draft.replace(list);
  else draft.splice(place, list.innerBlocks.length - place.index, []);
  draft.insertBeside(holder, 'after', items);
  nestItems(state, draft, last, list.innerBlocks.slice(place.index + items.length), list);
  draft.append(last, laterLists);
  return { steps: draft.steps };
}

/** Takes an item out one level: from the outermost list it becomes a paragraph, which cuts that list in two. */
export function liftItem(state: EditorState, clientId: string): Edit {
  const { registry, tree } = state;
  const found = findItems(state, clientId);
  if (found?.holder) return outdentItems(state, clientId);
  if (!found || !registry.getBlockType(PARAGRAPH)) return undefined;
  const { place, first: item, list } = found;
  const paragraph = registry.createBlock(PARAGRAPH, { ...item.attributes, placeholder: undefined });
  const rest = [
    ...item.innerBlocks.flatMap((inner) => (inner.name === LIST ? inner.innerBlocks : inner)),
    ...list.innerBlocks.slice(place.index + 1),
  ];
  const draft = new Draft(tree);
  if (place.index > 0) {
    draft.splice(place, list.innerBlocks.length - place.index, []);
    const tail = registry.createBlock(
      LIST,
      { ...list.attributes, anchor: undefined, start: undefined },
      rest,
    );
    draft.insertBeside(list, 'after', rest.length > 0 ? [paragraph, tail] : [paragraph]);
  } else if (rest.length > 0) draft.replace(list, paragraph, { ...list, innerBlocks: rest });
  else draft.replace(list, paragraph);
  return { steps: draft.steps, selection: caretIn(paragraph.clientId, 0) };
}
