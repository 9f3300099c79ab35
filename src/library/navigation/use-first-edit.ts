'use client';
import { useEffect, useMemo } from 'react';
import { messageOf } from '../../blocks/message-of.js';
import { useEditor, useStore } from '../../editor/context.js';
import type { EditorController } from '../../editor/controller.js';
import { getOrMake } from '../../editor/state/get-or-make.js';
import { createStore } from '../../editor/state/store.js';
import { getBlock } from '../../editor/state/tree.js';
import { autosaveOf } from '../../editor/stored/autosave.js';
import type { RecordCache } from '../../editor/stored/record-cache.js';
import { __, sprintf } from '../../i18n/index.js';
import { adoptMenu } from './menu-edits.js';
import { changeMenu, writeItems } from './use-stored-items.js';

/** A name that no menu has yet. */
export async function nameMenu(cache: RecordCache, wanted = __('Menu', 'quoin')): Promise<string> {
  await cache.reloadList();
  const taken = new Set(cache.list.get().records.map(({ title }) => title));
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted} ${count}`;
  return name;
}

/** The move of a block's own items into a new menu. Until it succeeds they are in the post, so nothing can be lost. */
class Conversion {
  readonly store = createStore<{ isBusy?: boolean; error?: string }>({});

  constructor(
    private readonly editor: EditorController,
    private readonly clientId: string,
  ) {}

  get block() {
    const block = getBlock(this.editor.state.tree, this.clientId);
    return block?.attributes.ref === undefined ? block : undefined;
  }

  async run(cache: RecordCache) {
    const { editor, clientId } = this;
    if (this.store.get().isBusy) return;
    this.store.set({ isBusy: true });
    const write = () => this.block && writeItems(editor, this.block.innerBlocks);
    // Finishing would be an edit, and take away what can be redone.
    const isWanted = () => !editor.state.isReadOnly && editor.state.history.redo.length === 0;
    try {
      const label = this.block?.attributes.ariaLabel;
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
      this.store.set({});
    } catch (error) {
      this.store.set({ error: messageOf(error) });
    }
  }
}

// A block that is moved is mounted again, and must not make a second menu.
const conversions = /* @__PURE__ */ new WeakMap<EditorController, Map<string, Conversion>>();

/** Turns a block's own items into a stored menu when one of them is first edited. */
export function useFirstEdit(
  clientId: string,
  cache: RecordCache | undefined,
): { error?: string; retry: () => void } {
  const editor = useEditor();
  const conversion = useMemo(() => {
    const all = getOrMake(conversions, editor, () => new Map<string, Conversion>());
    return getOrMake(all, clientId, () => new Conversion(editor, clientId));
  }, [editor, clientId]);

  useEffect(() => {
    if (!cache) return;
    let seen = conversion.block?.innerBlocks;
    return editor.post.store.subscribe(() => {
      const [before, items] = [seen, conversion.block?.innerBlocks];
      seen = items;
      if (!before || !items || items === before || editor.state.cause !== 'edit') return;
      // The code view reads every block afresh, changed or not.
      if (conversion.store.get().error || writeItems(editor, items) === writeItems(editor, before)) return;
      void conversion.run(cache);
    });
  }, [editor, cache, conversion]);

  return {
    error: useStore(conversion.store, ({ error }) => error),
    retry: () => void (cache && conversion.run(cache)),
  };
}
