'use client';
import { useEffect } from 'react';
import { useEditor } from '../context.js';
import { looseEndsOf } from '../saving/loose-ends.js';

/**
 * Has the browser ask before the page is left, and the editor's status say that something is unsaved. Changes to stored
 * content are in no `onChange`, so the host cannot.
 */
export function useUnloadGuard(hasUnsavedChanges: boolean): void {
  const editor = useEditor();
  useEffect(() => {
    if (!hasUnsavedChanges) return;
    const { ui } = editor;
    const owner = {};
    looseEndsOf(editor).set(owner, { kind: 'shared' });
    const release = () => looseEndsOf(editor).set(owner, undefined);
    return () => {
      if (ui.get().view === 'blocks') return release();
      // Code view and preview unmount the block, and its changes wait for it.
      const stop = ui.subscribe(() => {
        if (ui.get().view !== 'blocks') return;
        stop();
        release();
      });
    };
  }, [editor, hasUnsavedChanges]);
}
