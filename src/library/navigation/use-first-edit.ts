'use client';
import { useEffect, useMemo } from 'react';
import { getOrMake } from '../../blocks/get-or-make.js';
import { messageOf } from '../../blocks/message-of.js';
import { useEditor, useStore } from '../../editor/context.js';
import type { EditorController } from '../../editor/controller.js';
import { createStore } from '../../editor/state/store.js';
import { getBlock } from '../../editor/state/tree.js';
import type { RecordCache } from '../../editor/stored/record-cache.js';
import { controls } from '../deferred.js';
import { writeItems } from './use-stored-items.js';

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
    try {
      const { storeItems } = await controls.load();
      await storeItems(editor, clientId, cache, () => this.block);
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
