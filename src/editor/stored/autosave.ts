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
  private revision?: string;
  private timer?: ReturnType<typeof setTimeout>;
  private onFailure?: (failure: Failure) => void;

  constructor(
    private readonly cache: RecordCache,
    private readonly id: number,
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

  /** Saves without waiting for the pause. After a failure it is for the user to try again. */
  flush(): void {
    if (!this.store.get().failure) void this.save();
  }

  /** Tries again. After a conflict, that replaces the other version. */
  async save(): Promise<void> {
    const { draft, failure, isSaving } = this.store.get();
    if (!draft || isSaving) return;
    clearTimeout(this.timer);
    this.store.set({ draft, isSaving: true });
    try {
      const saved = await this.cache.update(this.id, draft, failure?.isConflict ? undefined : this.revision);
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
    if (!this.store.get().isSaving) this.store.set({});
  }
}

const autosaves = /* @__PURE__ */ new WeakMap<RecordCache, Map<number, Autosave>>();

export function autosaveOf(cache: RecordCache, id: number): Autosave {
  const byId = getOrMake(autosaves, cache, () => new Map<number, Autosave>());
  return getOrMake(byId, id, () => new Autosave(cache, id));
}
