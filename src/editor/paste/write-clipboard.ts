import { writeSelection } from '../selection/clipboard.js';
import type { EditorState } from '../state/editor-state.js';
import { copySelection } from '../state/range-edits.js';

/** Puts what is selected on the clipboard, from a click or a key. Says whether the browser let it. */
export async function writeBlocks(near: Element, state: EditorState): Promise<boolean> {
  const page = near.ownerDocument;
  const host = page.defaultView;
  let isWritten = false;
  function write(event: ClipboardEvent) {
    if (!event.clipboardData) return;
    writeSelection(event.clipboardData, state);
    event.preventDefault();
    event.stopPropagation();
    isWritten = true;
  }
  // With no text selected, Safari copies only for a page that has said it will.
  const offer = (event: Event) => event.preventDefault();
  host?.addEventListener('beforecopy', offer, true);
  // The newer interface is missing on plain HTTP, and is refused in a frame with no permission for it.
  host?.addEventListener('copy', write, true);
  page.execCommand?.('copy');
  host?.removeEventListener('copy', write, true);
  host?.removeEventListener('beforecopy', offer, true);
  if (isWritten || !host?.navigator.clipboard) return isWritten;
  return host.navigator.clipboard.writeText(state.registry.serialize(copySelection(state))).then(
    () => true,
    () => false,
  );
}
