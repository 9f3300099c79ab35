import type { EditorController } from '../../editor/controller.js';
import { describeCause } from '../../editor/describe-cause.js';
import { describeBadAddress } from '../../editor/media/bad-address.js';
import { completeBlock } from '../../editor/media/complete-block.js';
import { getBlock } from '../../editor/state/tree.js';
import { __, sprintf } from '../../i18n/index.js';
import { fromMedia } from './from-media.js';

/** Gives an image the host's picture of this number, if that is still wanted when the host answers. */
export async function fillById(
  editor: EditorController,
  clientId: string,
  id: number,
  isWanted: () => boolean,
): Promise<void> {
  try {
    const media = await editor.settings.get().media?.get?.(id);
    const now = getBlock(editor.state.tree, clientId)?.attributes;
    if (isWanted() && media && !describeBadAddress(media.url))
      completeBlock(editor.post, clientId, fromMedia({ ...media, id }, now));
  } catch (error) {
    // translators: %s is a sentence that gives the reason.
    const message = sprintf(__('A picture could not be looked up. %s', 'quoin'), describeCause(error));
    if (isWanted()) editor.notify(message, { status: 'error' });
  }
}
