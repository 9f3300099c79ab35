import type { Offer } from './local-drafts.js';
import type { Problem } from './problem.js';

/** What a save cannot include. */
export type Leftover = 'fault' | 'markup' | 'upload' | 'shared';

export interface SavingState {
  /** It is `off` in an editor that does not save its post. */
  status: 'off' | 'loading' | 'missing' | 'failed' | 'ready';
  /** A new post has none until it is saved. */
  postId?: number;
  /** What its drafts are kept under, such as `post/12`. */
  name?: string;
  title: string;
  /** Whether leaving now would leave something unsaved, in the post or beside it. */
  isDirty: boolean;
  /** Whether a save that the user asked for is under way. */
  isSaving: boolean;
  isSlow?: boolean;
  /** Whether the storage has the unsaved text as an autosave. */
  isAutosaved?: boolean;
  /** Whether the storage says that this user may not change the post. */
  isForbidden?: boolean;
  leftover?: Leftover;
  loadError?: string;
  problem?: Problem;
  /** Why the device has no copy of the unsaved text. */
  draftError?: string;
  /** The latest text that can be brought back. */
  offer?: Offer;
  /** Whether the post has been saved since the offer's text was written. */
  isOfferStale?: boolean;
  /** Where the site shows the text as it stands. */
  previewUrl?: string;
}

export const NOT_SAVING: SavingState = { status: 'off', title: '', isDirty: false, isSaving: false };
