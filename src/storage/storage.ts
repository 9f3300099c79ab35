import type { BlockPattern, BlockPatternCategory } from '../blocks/catalogue/pattern-types.js';
import type { DataSource, EmbedResolver } from '../blocks/sources.js';
import type { DraftStore } from './drafts.js';
import type { MediaHost } from './media.js';

/** What an editor opens. */
export type PostKind = 'post' | 'page';

/** What posts share: `block` is a reusable block, and `menu` the links of a navigation block. */
export type SharedKind = 'block' | 'menu';

export type RecordKind = PostKind | SharedKind;

export interface RecordFields {
  /** Plain text. */
  title: string;
  /** Block markup. */
  content: string;
}

export interface StoredRecord extends RecordFields {
  /** What a block's `ref` holds, or an editor's `postId`. */
  id: number;
  /** Changes with each save. */
  revision: string;
}

export interface ClassicMenuItem {
  label: string;
  url: string;
  title?: string;
  description?: string;
  rel?: string;
  className?: string;
  opensInNewTab?: boolean;
  children?: readonly ClassicMenuItem[];
}

/** A menu from before blocks, which can be copied but not changed. */
export interface ClassicMenu {
  id: number;
  name: string;
  items: readonly ClassicMenuItem[];
  /** What the theme calls the places that show it. Default: none. */
  locations?: readonly string[];
}

/** What became of changes that were saved without the user's asking. */
export interface AutosaveResult {
  /** The record, if they went into it. If not, they are kept beside it, and `getAutosave` gives them. */
  record?: StoredRecord;
  /** Where the site shows them. */
  previewUrl?: string;
}

/** Another user's hold on a post that they have open. */
export interface PostLock {
  /** Who they are, if the storage says. */
  name?: string;
}

/** Where posts, and what they share, are kept. A method that fails rejects with a message for the user. */
export interface Storage {
  /** The records of one kind. */
  list(kind: RecordKind): Promise<StoredRecord[]>;
  /** Gives `undefined` if there is no such record. */
  get(kind: RecordKind, id: number): Promise<StoredRecord | undefined>;
  /** Makes a record, and gives it with its id. */
  create(kind: RecordKind, fields: RecordFields): Promise<StoredRecord>;
  /**
   * With a `revision`, fails as a `conflict` if the record has been saved since that one, and as `locked`
   * while someone else is editing it, unless `overridesLock`.
   */
  update(
    kind: RecordKind,
    id: number,
    changes: Partial<RecordFields>,
    revision?: string,
    options?: { overridesLock?: boolean },
  ): Promise<StoredRecord>;
  /** Whether the user may do this. Default: they may. */
  can?(action: 'create' | 'update', kind: RecordKind, id?: number): Promise<boolean>;
  /** Saves a post where no reader sees the change. Fails as a `conflict` as `update` does. Default: no autosave. */
  autosave?(kind: PostKind, id: number, fields: RecordFields, revision: string): Promise<AutosaveResult>;
  /** This user's autosave, if it is newer than the post. `time` is in milliseconds since 1970. */
  getAutosave?(kind: PostKind, id: number): Promise<(RecordFields & { time: number }) | undefined>;
  /** Who else has the post open. Default: no one. */
  getLock?(kind: PostKind, id: number): Promise<PostLock | undefined>;
  /** The site's classic menus, from which a navigation block can start. Default: none. */
  listClassicMenus?(): Promise<ClassicMenu[]>;
  /** Patterns for the inserter, besides the registered ones. */
  listPatterns?(): Promise<{ patterns: BlockPattern[]; categories: BlockPatternCategory[] }>;
  /**
   * Asks the device not to clear what is stored. The editor calls it after its first save or autosave, and with
   * `shouldWarn` tells the user to keep a copy. Default: nothing is at risk.
   */
  persist?(): Promise<{ shouldWarn: boolean }>;
  /** Keeps unsaved text on this device. Default: none, and a crash loses what came after the last autosave. */
  drafts?: DraftStore;
  /** Keeps the editor's preferences, which are plain JSON. `get` gives `undefined` before the first `set`. */
  preferences?: { get(): Promise<unknown>; set(preferences: object): Promise<void> };
  /** The default for the editor's `media`. */
  media?: MediaHost;
  /** The default for the editor's `dataSource`. */
  dataSource?: DataSource;
  /** The default for the editor's `resolveEmbed`. */
  resolveEmbed?: EmbedResolver;
}

/**
 * - `locked`: someone else is editing it.
 * - `unauthenticated`: the user must log in again.
 * - `too-large`: the storage takes nothing of this size.
 * - `full`: it has no room left.
 * - `unavailable`: anything else, which may pass.
 */
export type StorageErrorCode =
  | 'missing'
  | 'forbidden'
  | 'conflict'
  | 'locked'
  | 'unauthenticated'
  | 'too-large'
  | 'full'
  | 'unavailable';

/** Why a storage failed. Its message is shown to the user. */
export class StorageError extends Error {
  override readonly name = 'StorageError';

  constructor(
    readonly code: StorageErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
