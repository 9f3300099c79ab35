'use client';
import { useEffect } from 'react';
import { useEditor } from '../context.js';

/** Has the browser ask before the page is left. Changes to stored content are in no `onChange`, so the host cannot. */
export function useUnloadGuard(hasUnsavedChanges: boolean): void {
  const { view } = useEditor();
  useEffect(() => {
    const host = view.content?.ownerDocument.defaultView;
    if (!hasUnsavedChanges || !host) return;
    const ask = (event: Event) => event.preventDefault();
    host.addEventListener('beforeunload', ask);
    return () => host.removeEventListener('beforeunload', ask);
  }, [view, hasUnsavedChanges]);
}
