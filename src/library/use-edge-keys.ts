'use client';
import type { BlockEditProps } from '../blocks/index.js';
import { useEditor } from '../editor/context.js';
import { createParagraph } from '../editor/state/text-blocks.js';

/**
 * The `onMerge` of a block whose text is never joined to a neighbour's. If it is empty, Backspace leaves a paragraph
 * and Delete removes it. Otherwise both only move on to the neighbour.
 */
export function useEdgeKeys(
  { onReplace, mergeBlocks }: Pick<BlockEditProps, 'onReplace' | 'mergeBlocks'>,
  isEmpty: boolean,
) {
  const editor = useEditor();
  return (forward: boolean) =>
    isEmpty ? onReplace(forward ? [] : createParagraph(editor.state.registry)) : mergeBlocks(forward);
}
