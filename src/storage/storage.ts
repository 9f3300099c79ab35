/** `block` is a reusable block, and `menu` the links of a navigation block. */
export type RecordKind = 'block' | 'menu';

export interface RecordFields {
  /** Plain text. */
  title: string;
  /** Block markup. */
  content: string;
}

export interface StoredRecord extends RecordFields {
  /** What a block's `ref` holds. */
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
}

/** Where content that is shared between posts is kept. A method that fails rejects with a message for the user. */
export interface Storage {
  list(kind: RecordKind): Promise<StoredRecord[]>;
  /** Gives `undefined` if there is no such record. */
  get(kind: RecordKind, id: number): Promise<StoredRecord | undefined>;
  create(kind: RecordKind, fields: RecordFields): Promise<StoredRecord>;
  /** With a `revision`, fails as a `conflict` if the record has been saved since that one. */
  update(
    kind: RecordKind,
    id: number,
    changes: Partial<RecordFields>,
    revision?: string,
  ): Promise<StoredRecord>;
  /** Whether the user may do this. Default: they may. */
  can?(action: 'create' | 'update', kind: RecordKind, id?: number): Promise<boolean>;
  listClassicMenus?(): Promise<ClassicMenu[]>;
}

/** Why a storage failed. Its message is shown to the user. */
export class StorageError extends Error {
  override readonly name = 'StorageError';

  constructor(
    readonly code: 'missing' | 'forbidden' | 'conflict' | 'unavailable',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
