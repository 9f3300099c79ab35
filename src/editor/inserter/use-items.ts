'use client';
import { useMemo, useSyncExternalStore } from 'react';
import { useEditor, useEditorState, useIsReadOnly } from '../context.js';
import { getTemplateLock } from '../state/rules.js';
import { getBlock } from '../state/tree.js';
import { itemsFor } from './add-item.js';
import type { InserterItem } from './items.js';

/** A value that is new whenever the registry's types, variations, categories or collections are. */
export function useCatalogue(): unknown {
  const registry = useEditorState((state) => state.registry);
  return useSyncExternalStore(registry.subscribe, registry.getBlockTypes, registry.getBlockTypes);
}

/** What can be added to a list. It follows only what decides that, so typing does not work it out again. */
export function useItemsFor(parent: string | null): InserterItem[] {
  const editor = useEditor();
  const causes = [
    useCatalogue(),
    useIsReadOnly(),
    useEditorState(({ tree }) => tree.places),
    useEditorState(({ tree }) => parent && getBlock(tree, parent)?.attributes.allowedBlocks),
    useEditorState(({ lists }) => lists.get(parent)),
    useEditorState((state) => getTemplateLock(state, parent)),
  ];
  // eslint-disable-next-line react-hooks/exhaustive-deps -- They stand for the parts of the state that are read.
  return useMemo(() => itemsFor(editor.state, parent), [editor, parent, ...causes]);
}
