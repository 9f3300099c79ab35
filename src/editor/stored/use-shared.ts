'use client';
import { useEffect } from 'react';
import { useLatest } from '../../a11y/use-latest.js';
import { useEditor, useStore } from '../context.js';
import { sharedWorkOf, type Shared } from '../saving/shared-work.js';

/** Lets a record's drafts be offered, and its replaced versions be listed, while the caller shows it for editing. */
export function useShared(shared: Shared, canEdit: boolean | undefined): void {
  const editor = useEditor();
  const { cache, id } = shared;
  const latest = useLatest(shared);
  const isKnown = useStore(cache.storeOf(id), ({ status }) => status === 'ready' || status === 'missing');
  useEffect(() => {
    if (!canEdit || !isKnown) return;
    return sharedWorkOf(editor).show({
      cache,
      id,
      read: () => latest.current.read(),
      restore: (...request) => latest.current.restore(...request),
    });
  }, [editor, cache, id, canEdit, isKnown, latest]);
}
