'use client';
import { useState } from 'react';
import { messageOf } from '../../blocks/message-of.js';
import { useEditor } from '../../editor/context.js';
import { whenLoaded } from '../../editor/on-demand.js';
import type { RecordCache } from '../../editor/stored/record-cache.js';
import { __, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { ClassicMenu } from '../../storage/index.js';
import { controls } from '../deferred.js';
import type { Chooser } from './chooser.js';

export function useChooser(clientId: string, cache: RecordCache | undefined): Chooser | undefined {
  const editor = useEditor();
  const [isBusy, setBusy] = useState(false);
  if (!cache) return undefined;
  const choose = (id: number) =>
    whenLoaded(editor, controls, ({ chooseMenu }) => editor.edit(chooseMenu(editor.state, clientId, id)));

  /** Runs what makes a menu, one at a time, and offers it again if it fails. */
  const attempt = async (make: () => Promise<void>) => {
    if (isBusy) return;
    setBusy(true);
    try {
      await make();
    } catch (error) {
      // translators: %s is an error message.
      editor.notify(sprintf(__('The menu could not be created. %s', 'quoin'), messageOf(error)), {
        status: 'error',
        actions: [{ label: __('Try again', 'quoin'), onClick: () => void attempt(make) }],
      });
    }
    setBusy(false);
  };
  const create = (classic?: ClassicMenu) =>
    void attempt(async () => {
      const { id, title } = await (await controls.load()).createMenu(editor, cache, classic);
      choose(id);
      // translators: %s is the name of a menu.
      speak(sprintf(__('Menu “%s” created.', 'quoin'), title));
    });
  const storeItems = () =>
    void attempt(async () => (await controls.load()).storeItems(editor, clientId, cache));
  return { cache, isBusy, choose, create, storeItems };
}
