import { __, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { EditorController } from '../controller.js';
import { insertAtSelection, insertBlocks } from '../state/block-edits.js';
import type { EditorState } from '../state/editor-state.js';
import { canInsert } from '../state/rules.js';
import { getSelectedBlocks } from '../state/selection.js';
import type { Place } from '../state/tree.js';
import { createItemBlock, listItems, type InserterItem } from './items.js';
import { noteLastAdded, stateForAdding } from './last-added.js';

/** More than are shown, as some may not fit where the inserter is opened. */
const REMEMBERED = 12;

/** What can be added to one list. */
export function itemsFor(state: EditorState, parent: string | null): InserterItem[] {
  if (state.isReadOnly) return [];
  return listItems(state.registry).filter(({ type }) => canInsert(state, type.name, parent));
}

/** What a list takes without asking: its `defaultBlock`, or the only thing that fits. */
export function findDirectItem(
  { lists }: EditorState,
  parent: string | null,
  items: readonly InserterItem[],
): InserterItem | undefined {
  const wanted = lists.get(parent)?.defaultBlock;
  const item = wanted && items.find(({ id }) => id === wanted.name);
  const [only, other] = items.filter(({ isOnlyFound }) => !isOnlyFound);
  if (!item) return other ? undefined : only;
  const attributes = { ...item.variation?.attributes, ...wanted.attributes };
  return { ...item, variation: { name: 'default', ...item.variation, attributes } };
}

/** Those of `items` that were last used, the latest first. */
export function recentOf({ preferences }: EditorController, items: readonly InserterItem[]): InserterItem[] {
  return [...new Set(preferences.get().recentBlocks)].flatMap(
    (id) => items.find((item) => item.id === id) ?? [],
  );
}

/** Announces an item that has been added, and puts it first among the recent ones. */
export function noteAdded(editor: EditorController, { id, title }: InserterItem): void {
  noteLastAdded(editor, getSelectedBlocks(editor.state), false);
  const recent = editor.preferences.get().recentBlocks;
  if (recent[0] !== id)
    editor.prefer({ recentBlocks: [id, ...recent.filter((other) => other !== id)].slice(0, REMEMBERED) });
  // translators: %s is a block's title.
  speak(sprintf(__('%s added.', 'quoin'), title));
}

/** Adds an item at a place, or else at the selection, and takes focus to it. */
export function addItem(editor: EditorController, item: InserterItem, place?: Place): void {
  const block = createItemBlock(editor.state.registry, item);
  if (
    editor.edit(
      place ? insertBlocks(place, [block]) : insertAtSelection(stateForAdding(editor, block, false), block),
    )
  )
    noteAdded(editor, item);
}
