import type { EditorController } from '../../editor/controller.js';
import { getBlock } from '../../editor/state/tree.js';
import { autosaveOf } from '../../editor/stored/autosave.js';
import type { RecordCache } from '../../editor/stored/record-cache.js';
import { __, sprintf } from '../../i18n/index.js';
import type { ClassicMenu } from '../../storage/index.js';
import { adoptMenu, fromClassicItems } from './menu-edits.js';
import { changeMenu } from './use-stored-items.js';

/** A name that no menu has yet. */
async function nameMenu(cache: RecordCache, wanted = __('Menu', 'quoin')): Promise<string> {
  await cache.reloadList();
  const taken = new Set(cache.list.get().records.map(({ title }) => title));
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted} ${count}`;
  return name;
}

/** Stores an empty menu, or a copy of a classic one. */
export async function createMenu(
  { state: { registry } }: EditorController,
  cache: RecordCache,
  classic?: ClassicMenu,
) {
  const content = registry.serialize(fromClassicItems(registry, classic?.items ?? []));
  return cache.create({ title: await nameMenu(cache, classic?.name), content });
}

/** Moves a block's own items into a new menu. Until that has worked they are in the post, so nothing can be lost. */
export async function storeItems(
  editor: EditorController,
  clientId: string,
  cache: RecordCache,
): Promise<void> {
  const read = () => {
    const block = getBlock(editor.state.tree, clientId);
    return block?.attributes.ref === undefined ? block : undefined;
  };
  const write = () => {
    const block = read();
    return block && editor.state.registry.serialize(block.innerBlocks);
  };
  const label = read()?.attributes.ariaLabel;
  const title = await nameMenu(cache, typeof label === 'string' && label ? label : undefined);
  const content = write();
  if (content === undefined) return;
  const { id } = await cache.create({ title, content });
  const mayEdit = await cache.can(id);
  // The items may have been edited while the storage was asked.
  const latest = write();
  const isAdopted =
    latest !== undefined &&
    (mayEdit || latest === content) &&
    editor.edit(adoptMenu(editor.state, clientId, id));
  if (isAdopted && latest !== content)
    changeMenu(editor, clientId, autosaveOf(cache, id), { content: latest });
  const message = isAdopted
    ? // translators: %s is the name of a menu.
      __('These links are now the menu “%s”.', 'quoin')
    : // translators: %s is the name of a menu.
      __('The menu “%s” was created, but the block could not be changed to show it.', 'quoin');
  editor.notify(sprintf(message, title));
}
