import type { Block, BlockRegistry } from '../../blocks/index.js';
import { writeBlocksToClipboard } from '../selection/clipboard.js';
import { rememberCopy } from './last-copy.js';

/** Puts blocks on the clipboard, from a click or a key. Says whether the browser let it. */
export async function writeBlocks(
  near: Element,
  registry: BlockRegistry,
  blocks: readonly Block[],
): Promise<boolean> {
  const markup = registry.serialize(blocks);
  rememberCopy(markup);
  const page = near.ownerDocument;
  const host = page.defaultView;
  let isWritten = false;
  function write(event: ClipboardEvent) {
    if (!event.clipboardData) return;
    writeBlocksToClipboard(event.clipboardData, registry, blocks);
    event.preventDefault();
    event.stopPropagation();
    isWritten = true;
  }
  // The newer interface is missing on plain HTTP, and is refused in a frame with no permission for it.
  host?.addEventListener('copy', write, true);
  page.execCommand?.('copy');
  host?.removeEventListener('copy', write, true);
  if (isWritten || !host?.navigator.clipboard) return isWritten;
  return host.navigator.clipboard.writeText(markup).then(
    () => true,
    () => false,
  );
}
