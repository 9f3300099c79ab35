'use client';
import { useEffect, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useLatest } from '../../a11y/use-latest.js';
import type { StoredRecord } from '../../storage/index.js';
import { useEditor, useStore } from '../context.js';
import type { EditorController } from '../controller.js';
import { subscribeAll } from '../subscribe-all.js';
import { looseEndsOf } from './loose-ends.js';
import type { SavingState } from './saving-state.js';
import { savingOf } from './saving.js';
import type { Target } from './visit.js';

export function useSavingState<Slice>(select: (state: SavingState) => Slice): Slice {
  return useStore(savingOf(useEditor()).store, select);
}

/** Whether the browser asks before the page is left. */
export const warnsOnUnload = (editor: EditorController): boolean =>
  savingOf(editor).store.get().isDirty || looseEndsOf(editor).all.some(({ kind }) => kind === 'shared');

interface SavingOptions {
  target: Target | undefined;
  /** The markup that a new post starts from. */
  start: string;
  onSave: ((record: StoredRecord) => void) | undefined;
}

/** Keeps an editor's saving in step with its props, and with the page that it is in. */
export function useSaving(
  editor: EditorController,
  root: RefObject<HTMLElement | null>,
  { target, start, onSave }: SavingOptions,
): void {
  const saving = savingOf(editor);
  const latest = useLatest(onSave);
  useClientLayoutEffect(() => saving.point(target, start));
  useClientLayoutEffect(() => {
    saving.onSave = (record) => latest.current?.(record);
    return saving.attach();
  }, [saving, latest]);

  useEffect(() => {
    const page = root.current?.ownerDocument;
    const host = page?.defaultView;
    if (!page || !host) return;
    const write = () => saving.writeDraft();
    const check = () => void saving.check();
    const follow = () => (page.visibilityState === 'hidden' ? write() : check());
    const looseEnds = looseEndsOf(editor);
    function ask(event: Event) {
      write();
      event.preventDefault();
    }
    // Some browsers keep no page that listens for this in their back-forward cache.
    function guard() {
      if (warnsOnUnload(editor)) host?.addEventListener('beforeunload', ask);
      else host?.removeEventListener('beforeunload', ask);
    }
    guard();
    const stop = subscribeAll([saving.store, looseEnds.store], guard);
    host.addEventListener('pagehide', write);
    host.addEventListener('focus', check);
    page.addEventListener('visibilitychange', follow);
    return () => {
      stop();
      host.removeEventListener('beforeunload', ask);
      host.removeEventListener('pagehide', write);
      host.removeEventListener('focus', check);
      page.removeEventListener('visibilitychange', follow);
    };
  }, [editor, saving, root]);
}
