import { getOrMake } from '../../blocks/get-or-make.js';
import type { RecordFields } from '../../storage/index.js';
import { createStore } from '../state/store.js';
import { toFailure, type Failure, type RecordCache } from './record-cache.js';

interface AutosaveState {
  /** What the storage does not have yet. */
  draft?: Partial<RecordFields>;
  failure?: Failure;
  isSaving?: boolean;
  hasSaved?: boolean;
}

const PAUSE_MS = 700;

/** Saves changes to a record after a pause, one save at a time. It outlasts the blocks that made them. */
export class Autosave {
  readonly store = createStore<AutosaveState>({});
  /** The revision that the draft started from. The cache may have learnt of a later one since. */
  revision?: string;
  private saving?: Promise<void>;
  private timer?: ReturnType<typeof setTimeout>;
  private onFailure?: (failure: Failure) => void;

  constructor(
    readonly cache: RecordCache,
    readonly id: number,
  ) {}

  /** The record as the user sees it, with the changes that are not saved. */
  get fields(): RecordFields | undefined {
    const { record } = this.cache.storeOf(this.id).get();
    const { draft } = this.store.get();
    return record || draft ? { title: '', content: '', ...record, ...draft } : undefined;
  }

  change(changes: Partial<RecordFields>, onFailure?: (failure: Failure) => void): void {
    const state = this.store.get();
    if (!state.draft) this.revision = this.cache.storeOf(this.id).get().record?.revision;
    this.onFailure = onFailure;
    this.store.set({ ...state, draft: { ...state.draft, ...changes } });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), PAUSE_MS);
  }

  /** Makes a text the change to `revision`, or else to the latest. What it takes the place of is kept. */
  restore({ title, content }: RecordFields, revision: string | undefined): void {
    const { fields, cache, id } = this;
    const latest = cache.storeOf(id).get().record?.revision;
    const isOlderVersion = revision === undefined;
    if (fields && (isOlderVersion || this.store.get().draft)) void cache.keepReplaced(id, fields, 'replaced');
    this.revision = revision ?? latest;
    this.store.set({ draft: { title, content }, isSaving: this.store.get().isSaving });
    this.flush();
  }

  /** Saves all that there is, but not over another version. Says whether the storage has it. */
  async saveAll(): Promise<boolean> {
    await this.saving;
    if (!this.store.get().failure?.isConflict) await this.save();
    return !this.store.get().failure;
  }

  /** Saves without waiting for the pause. After a failure it is for the user to try again. */
  flush(): void {
    if (!this.store.get().failure) void this.save();
  }

  /** Tries again. After a conflict, that replaces the other version. */
  async save(): Promise<void> {
    const { draft, failure, isSaving } = this.store.get();
    if (draft && !isSaving) this.saving = this.send(draft, failure?.isConflict);
    await this.saving;
  }

  private async send(draft: Partial<RecordFields>, overwrites = false) {
    const { cache, id } = this;
    clearTimeout(this.timer);
    this.store.set({ draft, isSaving: true });
    try {
      const saved = await (overwrites ? cache.overwrite(id, draft) : cache.update(id, draft, this.revision));
      this.revision = saved.revision;
      const latest = this.store.get().draft;
      this.store.set({ draft: latest === draft ? undefined : latest, hasSaved: true });
      if (latest !== draft) this.timer = setTimeout(() => this.flush(), PAUSE_MS);
    } catch (error) {
      this.store.set({ draft: this.store.get().draft, failure: toFailure(error) });
      this.onFailure?.(toFailure(error));
    }
  }

  discard(): void {
    const { fields } = this;
    if (this.store.get().isSaving) return;
    if (fields) void this.cache.keepReplaced(this.id, fields, 'discarded');
    this.store.set({});
  }
}

const autosaves = /* @__PURE__ */ new WeakMap<RecordCache, Map<number, Autosave>>();

export function autosaveOf(cache: RecordCache, id: number): Autosave {
  const byId = getOrMake(autosaves, cache, () => new Map<number, Autosave>());
  return getOrMake(byId, id, () => new Autosave(cache, id));
}
