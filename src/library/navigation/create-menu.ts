import type { Block } from '../../blocks/index.js';
import type { EditorController } from '../../editor/controller.js';
import { autosaveOf } from '../../editor/stored/autosave.js';
import type { RecordCache } from '../../editor/stored/record-cache.js';
import { __, sprintf } from '../../i18n/index.js';
import type { ClassicMenu } from '../../storage/index.js';
import { adoptMenu, fromClassicItems } from './menu-edits.js';
import { changeMenu, writeItems } from './use-stored-items.js';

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

/** Moves a block's own items into a new menu. `read` gives the block for as long as it has no menu. */
export async function storeItems(
  editor: EditorController,
  clientId: string,
  cache: RecordCache,
  read: () => Block | undefined,
): Promise<void> {
  const write = () => {
    const block = read();
    return block && writeItems(editor, block.innerBlocks);
  };
  // Finishing would be an edit, and take away what can be redone.
  const isWanted = () => !editor.state.isReadOnly && editor.state.history.redo.length === 0;
  const label = read()?.attributes.ariaLabel;
  const title = await nameMenu(cache, typeof label === 'string' && label ? label : undefined);
  const content = (await cache.can()) && isWanted() && write();
  const record = content ? await cache.create({ title, content }) : undefined;
  const mayEdit = record && (await cache.can(record.id));
  const latest = write();
  if (record && mayEdit && latest !== undefined && isWanted()) {
    const isAdopted = editor.post.dispatch(adoptMenu(editor.state, clientId, record.id));
    if (isAdopted && latest !== content)
      changeMenu(editor, clientId, autosaveOf(cache, record.id), { content: latest });
    // translators: %s is the name of a menu.
    if (isAdopted) editor.notify(sprintf(__('These links are now the menu “%s”.', 'quoin'), title));
  }
}
