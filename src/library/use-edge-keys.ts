'use client';
import type { BlockEditProps } from '../blocks/index.js';
import { useSelect } from '../editor/index.js';
import { createParagraph } from '../editor/state/text-blocks.js';

/**
 * The `onMerge` of a block whose text is never joined to a neighbour's. If it is empty, Backspace leaves a paragraph
 * and Delete removes it. Otherwise both only move on to the neighbour.
 */
export function useEdgeKeys(
  { onReplace, mergeBlocks }: Pick<BlockEditProps, 'onReplace' | 'mergeBlocks'>,
  isEmpty: boolean,
) {
  const { getRegistry } = useSelect();
  return (forward: boolean) =>
    isEmpty ? onReplace(forward ? [] : createParagraph(getRegistry())) : mergeBlocks(forward);
}
