'use client';
import { createContext, useCallback, useContext, useSyncExternalStore } from 'react';
import { useClientLayoutEffect } from '../a11y/use-client-layout-effect.js';
import type { Theme } from '../blocks/index.js';
import type { EditorController, Part, Settings } from './controller.js';
import { blockWatchOf } from './state/block-watch.js';
import type { EditorState } from './state/editor-state.js';
import type { Store } from './state/store.js';

export const EditorContext = /* @__PURE__ */ createContext<EditorController | null>(null);

/** The id of the block whose `edit` is being rendered. */
export const BlockContext = /* @__PURE__ */ createContext<string | null>(null);

/** Each block of a post asks for these, and a context costs them less than a store would. */
export const ReadOnlyContext = /* @__PURE__ */ createContext(false);
export const ThemeContext = /* @__PURE__ */ createContext<Theme | null>(null);

export function useEditor(): EditorController {
  const editor = useContext(EditorContext);
  if (!editor)
    throw new Error('This part of the editor has no post to act on. Render it inside an <EditorProvider>.');
  return editor;
}

/** `user` names the hook or component that needs the block, for the error. */
export function useClientId(user: string): string {
  const clientId = useContext(BlockContext);
  if (!clientId) throw new Error(`${user} belongs to a block. Use it in a block's edit component.`);
  return clientId;
}

/** Renders again only when the slice changes, so `select` must not make a new object each time. */
export function useStore<T, Slice>(store: Store<T>, select: (value: T) => Slice): Slice {
  const read = () => select(store.get());
  return useSyncExternalStore(store.subscribe, read, read);
}

export function useEditorState<Slice>(select: (state: EditorState) => Slice): Slice {
  return useStore(useEditor().post.store, select);
}

/** For what is drawn once for each block. `select` may read only what `blockWatchOf` reports for that block. */
export function useBlockState<Slice>(clientId: string | null, select: (state: EditorState) => Slice): Slice {
  const { store } = useEditor().post;
  const subscribe = useCallback(
    (listener: () => void) => blockWatchOf(store).subscribe(clientId, listener),
    [store, clientId],
  );
  const read = () => select(store.get());
  return useSyncExternalStore(subscribe, read, read);
}

/** One of the things that the host has given the editor. */
export function useHost<Name extends keyof Settings>(name: Name): Settings[Name] {
  return useStore(useEditor().settings, (settings) => settings[name]);
}

export function useIsSelected(clientId: string): boolean {
  return useBlockState(
    clientId,
    ({ selection }) => selection?.start.clientId === clientId && selection.end.clientId === clientId,
  );
}

export function useIsReadOnly(): boolean {
  return useContext(ReadOnlyContext);
}

/** Tells the editor that it has this part, for as long as the caller is mounted. */
export function usePart(part: Part): void {
  const { parts } = useEditor();
  useClientLayoutEffect(() => {
    parts.set(new Set(parts.get()).add(part));
    return () => parts.set(new Set([...parts.get()].filter((other) => other !== part)));
  }, [parts, part]);
}
