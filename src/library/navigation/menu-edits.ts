import type { Block, BlockRegistry } from '../../blocks/index.js';
import { isBlank } from '../../blocks/white-space.js';
import { replaceBlocks, type Edit } from '../../editor/state/block-edits.js';
import { withoutBorrowed } from '../../editor/state/borrowing.js';
import type { EditorState } from '../../editor/state/editor-state.js';
import { wholeBlock } from '../../editor/state/selection.js';
import { withAttributes } from '../../editor/state/text-blocks.js';
import { getBlock } from '../../editor/state/tree.js';
import { escapeText } from '../../html/escape.js';
import type { ClassicMenuItem } from '../../storage/index.js';
import { LINK, SUBMENU } from '../navigation-link/item.js';

/** The block with no items of its own, and a menu's id. */
function toReference(block: Block, ref: number): Block {
  const { source } = block;
  return {
    ...withAttributes(withoutBorrowed(block), { ref }),
    innerBlocks: [],
    // The line breaks that were round its items would otherwise keep it from closing itself.
    ...(source?.pieces.every(isBlank) && { source: { ...source, pieces: [''], closer: '', isVoid: true } }),
  };
}

export function chooseMenu(state: EditorState, clientId: string, ref: number): Edit {
  const block = getBlock(state.tree, clientId);
  if (!block || block.attributes.ref === ref) return undefined;
  return replaceBlocks(state, clientId, [toReference(block, ref)], wholeBlock(clientId));
}

/** Makes a block's own items those of a menu. They stay where they are, so the caret does too. */
export function adoptMenu(state: EditorState, clientId: string, ref: number): Edit {
  const block = getBlock(state.tree, clientId);
  const adopted = block && {
    ...toReference(block, ref),
    innerBlocks: block.innerBlocks,
    borrowed: { own: [] },
  };
  return adopted && replaceBlocks(state, clientId, [adopted]);
}

export function fromClassicItems(registry: BlockRegistry, items: readonly ClassicMenuItem[]): Block[] {
  return items.map(({ label, children = [], ...rest }) =>
    registry.createBlock(
      children.length > 0 ? SUBMENU : LINK,
      { label: escapeText(label), ...pickLink(rest) },
      fromClassicItems(registry, children),
    ),
  );
}

// An adapter's item may have more, such as an `id` that is not that of a page.
const pickLink = ({ url, title, description, rel, className, opensInNewTab }: Partial<ClassicMenuItem>) => ({
  url,
  title: title || undefined,
  description: description || undefined,
  rel: rel || undefined,
  className: className || undefined,
  opensInNewTab,
});
