import type { Block } from '../../blocks/index.js';
import { readInlineFile, toFile } from '../../storage/inline-files.js';
import { __ } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';
import { getBlock } from '../state/tree.js';
import { completeBlock } from './complete-block.js';

/**
 * Word processors put pictures on the clipboard as `data:` URLs. With a host that keeps files out of posts, those of
 * pasted blocks go to it. One that it does not take stays in the post.
 */
export async function keepPastedFiles(editor: EditorController, blocks: readonly Block[]): Promise<void> {
  const { media } = editor.settings.get();
  if (!media?.resolve) return;
  const options = { signal: new AbortController().signal, onProgress() {} };
  for (const { clientId, attributes, innerBlocks } of blocks) {
    for (const [key, value] of Object.entries(attributes)) {
      const isThere = () => getBlock(editor.state.tree, clientId)?.attributes[key] === value;
      const inline = typeof value === 'string' && isThere() && readInlineFile(value);
      if (!inline) continue;
      try {
        const { url } = await media.upload(toFile(inline, __('Pasted', 'quoin')), options);
        if (isThere() && !editor.state.isReadOnly) completeBlock(editor.post, clientId, { [key]: url });
      } catch {
        // It shows and saves as it is.
      }
    }
    await keepPastedFiles(editor, innerBlocks);
  }
}
