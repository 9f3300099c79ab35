'use client';
import { createContext, useContext, useMemo, useSyncExternalStore } from 'react';
import { onePer } from '../../blocks/get-or-make.js';
import type { BlockAttributes } from '../../blocks/index.js';
import { hasSameMembers, isEqual } from '../../blocks/json-value.js';
import { useEditor } from '../context.js';
import type { EditorController } from '../controller.js';
import { blockWatchOf } from '../state/block-watch.js';
import type { EditorState } from '../state/editor-state.js';
import { getAncestors, getBlock } from '../state/tree.js';

/** All that drawing a block depends on. It is followed once for each block, since a post may have thousands. */
type BlockFacts = {
  /** A block that has left the post has none. */
  attributes: BlockAttributes | undefined;
  /** The values of the contexts that it uses, each from the nearest block that provides it. */
  context: Record<string, unknown>;
  isSelected: boolean;
  /** Whether the selection starts in it, or in a block directly inside it. */
  isNearSelection: boolean;
  isHtml: boolean;
  hasInnerBlocks: boolean;
};

const NO_CONTEXT = {};

function readContext({ registry, tree }: EditorState, clientId: string, names: readonly string[]) {
  const provided = getAncestors(tree, clientId).flatMap(({ name, attributes }) =>
    Object.entries(registry.getBlockType(name)?.providesContext ?? {}).map(
      ([context, attribute]) => [context, attributes[attribute]] as const,
    ),
  );
  return Object.fromEntries(provided.filter(([context]) => names.includes(context)));
}

function readFacts({ state, ui }: EditorController, clientId: string, last?: BlockFacts): BlockFacts {
  const { registry, tree, selection } = state;
  const block = getBlock(tree, clientId);
  const names = block && registry.getBlockType(block.name)?.usesContext;
  const context = names?.length ? readContext(state, clientId, names) : NO_CONTEXT;
  const start = selection?.start.clientId;
  const facts = {
    attributes: block?.attributes,
    context: last && isEqual(context, last.context) ? last.context : context,
    isSelected: start === clientId && selection?.end.clientId === clientId,
    isNearSelection:
      start !== undefined && (start === clientId || tree.places.get(start)?.parent === clientId),
    hasInnerBlocks: tree.order.has(clientId),
    isHtml: ui.get().htmlBlock === clientId,
  };
  return last && hasSameMembers(last, facts) ? last : facts;
}

const watchOf = /* @__PURE__ */ onePer(({ post, ui }: EditorController) => {
  const watch = blockWatchOf(post.store);
  let { htmlBlock } = ui.get();
  ui.subscribe(() => {
    const before = htmlBlock;
    ({ htmlBlock } = ui.get());
    if (before !== htmlBlock) watch.notify([before, htmlBlock].filter((id) => id !== undefined));
  });
  return watch;
});

export function useFollowedFacts(clientId: string): BlockFacts {
  const editor = useEditor();
  const [subscribe, read] = useMemo(() => {
    let last: BlockFacts | undefined;
    return [
      (listener: () => void) => watchOf(editor).subscribe(clientId, listener),
      () => (last = readFacts(editor, clientId, last)),
    ] as const;
  }, [editor, clientId]);
  return useSyncExternalStore(subscribe, read, read);
}

export const FactsContext = /* @__PURE__ */ createContext<BlockFacts | undefined>(undefined);

/** The facts of the block round the caller. What a block sends to the toolbar or the inspector has none. */
export const useBlockFacts = () => useContext(FactsContext);
