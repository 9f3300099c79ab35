'use client';
import { useMemo, useRef, useSyncExternalStore } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { onePer } from '../../blocks/get-or-make.js';
import { useEditor } from '../context.js';
import type { EditorController } from '../controller.js';
import { savingOf } from '../saving/saving.js';
import { listChangesOf } from '../state/list-changes.js';
import { subscribeAll } from '../subscribe-all.js';
import { isSameResult } from './same-result.js';
import { selectorsOf, type EditorSelectors } from './selectors.js';

/** All that selectors read, as one source whose version counts up when any of it changes. */
const sourceOf = /* @__PURE__ */ onePer((editor: EditorController) => {
  const stores = [editor.post.store, savingOf(editor).store, listChangesOf(editor.state.lists)];
  let values: unknown[] = [];
  let version = 0;
  return {
    subscribe: (listener: () => void) => subscribeAll(stores, listener),
    getVersion() {
      if (stores.every((store, index) => store.get() === values[index])) return version;
      values = stores.map((store) => store.get());
      return ++version;
    },
  };
});

const subscribeToNothing = () => () => {};

/**
 * Reads the editor's state, and renders again only when the result changes. Arrays and plain objects are compared by
 * what they hold, so `select` may make new ones. It needs no list of dependencies.
 */
export function useSelect<Result>(select: (selectors: EditorSelectors) => Result): Result;
/** The selectors themselves, for event handlers. They read the state as it is when called, and cause no render. */
export function useSelect(): EditorSelectors;
export function useSelect(select?: (selectors: EditorSelectors) => unknown): unknown {
  const editor = useEditor();
  if (select !== undefined && typeof select !== 'function') {
    throw new TypeError('useSelect takes a function, or nothing: the editor has no named stores.');
  }
  const shown = useRef<unknown>(undefined);
  const read = useMemo(() => {
    const [source, selectors] = [sourceOf(editor), selectorsOf(editor)];
    if (!select) return () => selectors;
    const last: { version?: number; result?: unknown } = {};
    return () => {
      const version = source.getVersion();
      if (version === last.version) return last.result;
      const [previous, next] = [last.version ? last.result : shown.current, select(selectors)];
      Object.assign(last, { version, result: isSameResult(previous, next) ? previous : next });
      return last.result;
    };
  }, [editor, select]);
  const result = useSyncExternalStore(select ? sourceOf(editor).subscribe : subscribeToNothing, read, read);
  useClientLayoutEffect(() => void (shown.current = result), [result]);
  return result;
}
