import type { Block, BlockRegistry } from '../../blocks/index.js';
import type { Store } from '../../editor/state/store.js';
import type { Failure } from '../../editor/stored/record-cache.js';
import type { RecordFields, StoredRecord } from '../../storage/index.js';

/** One spell of editing a reusable block. Its blocks are in the post's tree. */
export interface Session {
  /** The record that the changes are to. */
  base: StoredRecord;
  title: string;
  /** The save that is under way. It says whether the storage took the text. */
  saving?: Promise<boolean>;
  failure?: Failure;
  /** How it ended. Undo can take a detached one up again. */
  end?: 'closed' | 'detached';
}

// Kept by the block's mark and not in React, so that it lasts through a move, or a removal that is undone.
export const sessions = /* @__PURE__ */ new WeakMap<object, Store<Session>>();

export const sessionOf = (block: Block | undefined) => block?.borrowed && sessions.get(block.borrowed);

/** A block's name and content as they stand, while it is being edited. Throws if a `save` inside it does. */
export function draftOf(registry: BlockRegistry, block: Block | undefined): RecordFields | undefined {
  const { base, title } = sessionOf(block)?.get() ?? {};
  if (!block || !base) return undefined;
  return { title: title?.trim() || base.title, content: registry.serialize(block.innerBlocks) };
}
