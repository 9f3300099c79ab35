'use client';
import { useState } from 'react';
import { messageOf } from '../../blocks/message-of.js';
import { useEditor } from '../../editor/context.js';
import type { RecordCache } from '../../editor/stored/record-cache.js';
import { __, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { ClassicMenu } from '../../storage/index.js';
import { chooseMenu, fromClassicItems } from './menu-edits.js';
import { nameMenu } from './use-first-edit.js';

export interface Chooser {
  cache: RecordCache;
  isBusy: boolean;
  choose(id: number): void;
  /** Makes an empty menu, or a copy of a classic one, and shows it. */
  create(classic?: ClassicMenu): void;
}

export function useChooser(clientId: string, cache: RecordCache | undefined): Chooser | undefined {
  const editor = useEditor();
  const [isBusy, setBusy] = useState(false);
  if (!cache) return undefined;
  const choose = (id: number) => void editor.edit(chooseMenu(editor.state, clientId, id));

  const create = async (classic?: ClassicMenu) => {
    if (isBusy) return;
    setBusy(true);
    try {
      const { registry } = editor.state;
      const content = registry.serialize(fromClassicItems(registry, classic?.items ?? []));
      const { id, title } = await cache.create({ title: await nameMenu(cache, classic?.name), content });
      choose(id);
      // translators: %s is the name of a menu.
      speak(sprintf(__('Menu “%s” created.', 'quoin'), title));
    } catch (error) {
      // translators: %s is an error message.
      editor.notify(sprintf(__('The menu could not be created. %s', 'quoin'), messageOf(error)), {
        status: 'error',
        actions: [{ label: __('Try again', 'quoin'), onClick: () => void create(classic) }],
      });
    }
    setBusy(false);
  };
  return { cache, isBusy, choose, create: (classic) => void create(classic) };
}
