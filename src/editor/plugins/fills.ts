'use client';
import { useId, type ReactElement } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { onePer } from '../../blocks/get-or-make.js';
import { useEditor, useStore } from '../context.js';
import type { EditorController } from '../controller.js';
import { createStore, type Store } from '../state/store.js';

/** What the editor is given for each kind of fill. */
interface Fills {
  sidebars: {
    id: string;
    title: string;
    icon: ReactElement;
    outlet: ReactElement;
    isPinnable: boolean;
    shortcut?: string;
    toggle(): void;
  };
  panels: ReactElement;
  backButtons: ReactElement;
  moreItems: ReactElement;
  blockItems: { allowedBlocks?: readonly string[]; item: ReactElement };
}

type List<Kind extends keyof Fills> = readonly { key: string; fill: Fills[Kind] }[];

export const fillsOf = /* @__PURE__ */ onePer<EditorController, { [Kind in keyof Fills]: Store<List<Kind>> }>(
  () => ({
    sidebars: createStore<List<'sidebars'>>([]),
    panels: createStore<List<'panels'>>([]),
    backButtons: createStore<List<'backButtons'>>([]),
    moreItems: createStore<List<'moreItems'>>([]),
    blockItems: createStore<List<'blockItems'>>([]),
  }),
);

/** The editor's fills of one kind, in the order that they mounted. */
export function useFills<Kind extends keyof Fills>(kind: Kind): List<Kind> {
  return useStore<List<Kind>, List<Kind>>(fillsOf(useEditor())[kind], (list) => list);
}

/** Gives the editor a fill for as long as the caller is mounted. */
export function useFill<Kind extends keyof Fills>(kind: Kind, fill: Fills[Kind]): void {
  const store: Store<List<Kind>> = fillsOf(useEditor())[kind];
  const key = useId();
  useClientLayoutEffect(() => {
    const list = store.get();
    const index = list.findIndex((one) => one.key === key);
    store.set(index < 0 ? [...list, { key, fill }] : list.with(index, { key, fill }));
  }, [store, key, fill]);
  // Apart from the effect above, so that a fill that changes keeps its place.
  useClientLayoutEffect(() => () => store.set(store.get().filter((one) => one.key !== key)), [store, key]);
}
