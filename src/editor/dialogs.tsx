'use client';
import { useEditor, useStore } from './context.js';
import { Library, OpenDialog } from './deferred/parts.js';
import { requestOf } from './media/library-request.js';

/** The dialogs that are open. The host's library stands here, outside the canvas, whose keys and styles are not its own. */
export function Dialogs() {
  const editor = useEditor();
  const hasDialog = useStore(editor.ui, ({ dialog }) => dialog !== undefined);
  const requests = requestOf(editor);
  const request = useStore(requests, (value) => value);
  return (
    <>
      {hasDialog && <OpenDialog />}
      {request && <Library {...request} onClose={() => requests.set(undefined)} />}
    </>
  );
}
