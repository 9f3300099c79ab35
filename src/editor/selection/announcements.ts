import type { Block } from '../../blocks/index.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { getBlockTitle } from '../block-labels.js';
import type { EditorState } from '../state/editor-state.js';
import { isAcrossFields, isWholeBlocks } from '../state/range-edits.js';
import { getSelectedBlocks } from '../state/selection.js';
import { getChildren } from '../state/tree.js';
import { toReadableText } from './clipboard.js';

const EXCERPT_LENGTH = 60;

/** The first words in a block, or else what its picture shows. */
function excerpt(state: EditorState, block: Block): string {
  const own = Object.entries(state.registry.getBlockType(block.name)?.attributes ?? {})
    .filter(([, { source }]) => source === 'rich-text' || source === 'html')
    .map(([key]) => toReadableText(String(block.attributes[key] ?? '')))
    .find(Boolean);
  const { alt } = block.attributes;
  const [first] = block.innerBlocks;
  const text = own ?? ((first && excerpt(state, first)) || (typeof alt === 'string' ? alt : ''));
  const words = text.replace(/\s+/g, ' ').trim();
  if (words.length <= EXCERPT_LENGTH) return words;
  return `${words.slice(0, EXCERPT_LENGTH).replace(/ \S*$|\p{Surrogate}$/u, '')}…`;
}

/** A block's title, its position and a little of its text. */
export function describeBlock(state: EditorState, block: Block): string {
  const { parent = null, index = 0 } = state.tree.places.get(block.clientId) ?? {};
  const title = getBlockTitle(state.registry, block.name);
  const count = getChildren(state.tree, parent).length;
  // translators: 1 is a block's title, 2 its position, 3 the number of blocks beside it and 4 its first words.
  return sprintf(
    __('%1$s, %2$d of %3$d. %4$s', 'quoin'),
    title,
    index + 1,
    count,
    excerpt(state, block),
  ).trim();
}

/** How many blocks are selected. Text within one field has none, as a screen reader follows that itself. */
export function countSelected(state: EditorState): number {
  const { selection } = state;
  return isWholeBlocks(selection) || isAcrossFields(selection) ? getSelectedBlocks(state).length : 0;
}

export function describeCount(state: EditorState): string {
  const count = countSelected(state);
  // translators: %d is a number of blocks.
  if (isWholeBlocks(state.selection))
    return sprintf(_n('%d block selected.', '%d blocks selected.', count, 'quoin'), count);
  // translators: %d is a number of blocks.
  return sprintf(_n('Text selected in %d block.', 'Text selected in %d blocks.', count, 'quoin'), count);
}

export function describeCleared(count: number): string {
  // translators: %d is a number of blocks.
  return sprintf(_n('%d block deselected.', '%d blocks deselected.', count, 'quoin'), count);
}
