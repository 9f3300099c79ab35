'use client';
import { useEffect } from 'react';
import { useEditor } from '../../editor/context.js';
import { describeCause } from '../../editor/describe-cause.js';
import { describeBadAddress } from '../../editor/media/bad-address.js';
import { completeBlock } from '../../editor/media/complete-block.js';
import { getBlock } from '../../editor/state/tree.js';
import { __, sprintf } from '../../i18n/index.js';
import { fromMedia } from './from-media.js';
import type { ImageAttributes } from './save.js';

/** Asks the host for the picture of a newly made image that has only a number. One from the post is left as it is. */
export function useFileById(clientId: string, { id, url }: ImageAttributes): void {
  const editor = useEditor();
  useEffect(() => {
    const read = () => getBlock(editor.state.tree, clientId);
    if (!id || url || read()?.source || editor.state.cause !== 'edit') return;
    let isWanted = true;
    async function fill(number: number) {
      const media = await editor.settings.get().media?.get?.(number);
      if (isWanted && media && !describeBadAddress(media.url))
        completeBlock(editor.post, clientId, fromMedia({ ...media, id }, read()?.attributes));
    }
    fill(id).catch((error: unknown) => {
      // translators: %s is a sentence that gives the reason.
      const message = sprintf(__('A picture could not be looked up. %s', 'quoin'), describeCause(error));
      if (isWanted) editor.notify(message, { status: 'error' });
    });
    return () => void (isWanted = false);
  }, [editor, clientId, id, url]);
}
