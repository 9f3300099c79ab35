import { getOrMake } from '../../blocks/get-or-make.js';
import { messageOf } from '../../blocks/message-of.js';
import type { Draft, RecordFields, SharedKind, Storage, StoredRecord } from '../../storage/index.js';
import { replacedIn } from '../saving/replaced-versions.js';
import { createStore, type Store } from '../state/store.js';

export type RecordState =
  | { status: 'loading' | 'missing'; record?: undefined }
  | { status: 'failed'; error: string; record?: undefined }
  | { status: 'ready'; record: StoredRecord };

export interface RecordList {
  records: readonly StoredRecord[];
  isLoading: boolean;
  error?: string;
}

/** Why a save failed. */
export interface Failure {
  message: string;
  isConflict: boolean;
}

export const toFailure = (error: unknown): Failure => ({
  message: messageOf(error),
  // An adapter may have its own copy of `StorageError`.
  isConflict: (error as { code?: unknown } | null)?.code === 'conflict',
});

interface Entry {
  store: Store<RecordState>;
  /** When what it holds was known to be true, by the cache's clock. */
  asOf: number;
  loading?: Promise<void>;
}

/** The records of one kind in one storage, for all the blocks and editors that show them. */
export class RecordCache {
  readonly list = createStore<RecordList>({ records: [], isLoading: true });
  private readonly entries = new Map<number, Entry>();
  private readonly permissions = new Map<number | undefined, Promise<boolean>>();
  private listing?: Promise<void>;
  private clock = 0;

  constructor(
    readonly storage: Storage,
    readonly kind: SharedKind,
  ) {}

  private entry(id: number): Entry {
    return getOrMake(this.entries, id, () => ({
      store: createStore<RecordState>({ status: 'loading' }),
      asOf: 0,
    }));
  }

  /** What a record's drafts are kept under. */
  nameOf(id: number): string {
    return `${this.kind}/${id}`;
  }

  /** Keeps a text among a record's replaced versions. Says whether the device has it. */
  keepReplaced(id: number, text: RecordFields, reason: Draft['reason']): Promise<boolean> {
    return replacedIn(this.storage).keep(this.nameOf(id), text, reason);
  }

  storeOf(id: number): Store<RecordState> {
    return this.entry(id).store;
  }

  /** A read dates from when it was sent, and a write from its reply, so a slow read never undoes a save. */
  private accept(id: number, record: StoredRecord | undefined, asOf: number) {
    const entry = this.entry(id);
    if (asOf < entry.asOf) return;
    entry.asOf = asOf;
    const known = entry.store.get().record;
    const keys = ['revision', 'title', 'content'] as const;
    if (known && keys.every((key) => known[key] === record?.[key])) return;
    entry.store.set(record ? { status: 'ready', record } : { status: 'missing' });
  }

  private updateList(changes: Partial<RecordList>, order = this.list.get().records.map(({ id }) => id)) {
    const records = [...new Set(order)].flatMap((id) => this.storeOf(id).get().record ?? []);
    this.list.set({ ...this.list.get(), ...changes, records });
  }

  private async fetch(id: number) {
    const { store } = this.entry(id);
    const sent = ++this.clock;
    if (store.get().status === 'failed') store.set({ status: 'loading' });
    try {
      // A negative id is another site's.
      this.accept(id, id < 0 ? undefined : await this.storage.get(this.kind, id), sent);
      if (this.list.get().records.some((record) => record.id === id)) this.updateList({});
    } catch (error) {
      if (store.get().status === 'loading') store.set({ status: 'failed', error: messageOf(error) });
    }
  }

  /** Asks the storage again. It never rejects: a failure is in the record's state. */
  reload(id: number): Promise<void> {
    const entry = this.entry(id);
    return (entry.loading ??= this.fetch(id).finally(() => (entry.loading = undefined)));
  }

  /** Asks the storage only if the record has never been asked for. */
  async load(id: number): Promise<RecordState> {
    if (this.storeOf(id).get().status === 'loading') await this.reload(id);
    return this.storeOf(id).get();
  }

  private async fetchList() {
    const sent = ++this.clock;
    try {
      const records = await this.storage.list(this.kind);
      for (const record of records) this.accept(record.id, record, sent);
      const newer = [...this.entries].filter(([, { asOf }]) => asOf > sent).map(([id]) => id);
      this.updateList({ isLoading: false, error: undefined }, [...records.map(({ id }) => id), ...newer]);
    } catch (error) {
      this.updateList({ isLoading: false, error: messageOf(error) });
    }
  }

  reloadList(): Promise<void> {
    return (this.listing ??= this.fetchList().finally(() => (this.listing = undefined)));
  }

  private keep(record: StoredRecord): StoredRecord {
    this.accept(record.id, record, ++this.clock);
    this.updateList({}, [...this.list.get().records.map(({ id }) => id), record.id]);
    return record;
  }

  async create(fields: RecordFields): Promise<StoredRecord> {
    return this.keep(await this.storage.create(this.kind, fields));
  }

  async update(id: number, changes: Partial<RecordFields>, revision?: string): Promise<StoredRecord> {
    try {
      return this.keep(await this.storage.update(this.kind, id, changes, revision));
    } catch (error) {
      // Whoever gives up their changes then sees the other version.
      if (toFailure(error).isConflict) void this.reload(id);
      throw error;
    }
  }

  /** Saves over whichever version the storage has, and keeps that one. */
  async overwrite(id: number, changes: Partial<RecordFields>): Promise<StoredRecord> {
    const theirs = await this.storage.get(this.kind, id);
    if (theirs) await this.keepReplaced(id, theirs, 'theirs');
    return this.update(id, changes, theirs?.revision);
  }

  /** Whether the user may change a record or, with no id, create one. If that cannot be learnt, a save will tell. */
  can(id?: number): Promise<boolean> {
    return getOrMake(this.permissions, id, async () => {
      try {
        return (await this.storage.can?.(id === undefined ? 'create' : 'update', this.kind, id)) ?? true;
      } catch {
        return true;
      }
    });
  }
}

const caches = /* @__PURE__ */ new WeakMap<Storage, Record<SharedKind, RecordCache>>();

export function cacheOf(storage: Storage, kind: SharedKind): RecordCache {
  return getOrMake(caches, storage, () => ({
    block: new RecordCache(storage, 'block'),
    menu: new RecordCache(storage, 'menu'),
  }))[kind];
}
