'use client';
import { useCallback, useSyncExternalStore } from 'react';
import { useEditor } from '../context.js';
import type { EditorState } from '../state/editor-state.js';
import { listChangesOf } from '../state/list-changes.js';
import { subscribeAll } from '../subscribe-all.js';

/** As `useEditorState`, for an answer that also depends on what lists allow, which they say as they mount. */
export function useRule(ask: (state: EditorState) => boolean): boolean {
  const { post } = useEditor();
  const subscribe = useCallback(
    (listener: () => void) => subscribeAll([post.store, listChangesOf(post.state.lists)], listener),
    [post],
  );
  const read = () => ask(post.state);
  return useSyncExternalStore(subscribe, read, read);
}
