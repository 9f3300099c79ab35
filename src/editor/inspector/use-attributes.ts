'use client';
import type { BlockAttributes } from '../../blocks/index.js';
import { getAt } from '../../blocks/json-value.js';
import { useClientId, useEditor, useEditorState } from '../context.js';
import { setAttributes } from '../state/block-edits.js';
import { getBlock } from '../state/tree.js';
import { changePaths, type Changes } from './attribute-paths.js';

/** A slice of the inspected block's attributes. Typing in the block leaves it the same, and so renders nothing. */
export function useAttributes<Slice>(select: (attributes: BlockAttributes) => Slice): Slice {
  const clientId = useClientId('A setting');
  return useEditorState(({ tree }) => select(getBlock(tree, clientId)?.attributes ?? {}));
}

export const useValue = (path: string): unknown => useAttributes((attributes) => getAt(attributes, path));

export const toText = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

/** A value as a field shows it. One of another shape shows as empty, and stays until the field is changed. */
export const useText = (path: string): string => toText(useValue(path));

/** Makes changes to the inspected block as one edit. */
export function useChange(): (changes: Changes) => void {
  const clientId = useClientId('A setting');
  const editor = useEditor();
  return (changes) => {
    const { state, post } = editor;
    const block = getBlock(state.tree, clientId);
    if (block) post.dispatch(setAttributes(state, clientId, changePaths(block.attributes, changes)));
  };
}
