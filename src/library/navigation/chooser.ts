import type { RecordCache } from '../../editor/stored/record-cache.js';
import type { ClassicMenu } from '../../storage/index.js';

export interface Chooser {
  cache: RecordCache;
  isBusy: boolean;
  choose(id: number): void;
  /** Makes an empty menu, or a copy of a classic one, and shows it. */
  create(classic?: ClassicMenu): void;
  /** Moves the block's own items out of the post, into a new menu. */
  storeItems(): void;
}
