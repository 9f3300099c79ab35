import type { Block } from '../../blocks/index.js';
import type { Store } from '../../editor/state/store.js';
import type { Failure } from '../../editor/stored/record-cache.js';
import type { StoredRecord } from '../../storage/index.js';

/** One spell of editing a reusable block. Its blocks are in the post's tree. */
export interface Session {
  /** The record that the changes are to. */
  base: StoredRecord;
  title: string;
  isSaving?: boolean;
  failure?: Failure;
}

// Kept by the block's mark and not in React, so that it lasts through a move, or a removal that is undone.
export const sessions = /* @__PURE__ */ new WeakMap<object, Store<Session>>();

export const sessionOf = (block: Block | undefined) => block?.borrowed && sessions.get(block.borrowed);
