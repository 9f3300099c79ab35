import type { Draft, PostKind, RecordFields, Storage, StoredRecord } from '../../storage/index.js';
import { describeCause } from '../describe-cause.js';
import { AutosaveTimer } from './autosave-timer.js';
import { LocalDrafts, type Offer, type Unsaved } from './local-drafts.js';
import { inTime, isSame, toProblem, type Problem } from './problem.js';
import { replacedIn } from './replaced-versions.js';
import { StoredPost } from './stored-post.js';

/** A post in a storage. With no `id` it is a new one. */
export interface Target {
  storage: Storage;
  kind: PostKind;
  id?: number;
}

interface Listener {
  onOpen(text: RecordFields): void;
  onSave(record: StoredRecord): void;
  onChange(): void;
  /** The markup with typing that the post has not taken yet, if there is any. */
  readTyped(): string | undefined;
}

const SLOW_MS = 5000;

/** One post, from opening to leaving. It has its own copy of the text, so a save can outlast the editor's turn to another. */
export class Visit {
  status: 'loading' | 'missing' | 'failed' | 'ready';
  loadError?: string;
  isForbidden = false;
  isSlow = false;
  problem?: Problem;
  readonly stored: StoredPost;
  readonly drafts: LocalDrafts;
  private readonly timer = new AutosaveTimer(() => void this.autosave());
  private queue: Promise<unknown> = Promise.resolve();
  private requests = { save: 0, autosave: 0, check: 0 };
  private slowTimer?: ReturnType<typeof setTimeout>;
  private hasStarted = false;
  private isActive = false;
  /** The autosave that was there on opening. */
  private oldAutosave?: RecordFields;
  /** The texts that were replaced in this visit, and the name that the post had then. */
  private replaced?: { name: string; texts: RecordFields[] };

  constructor(
    readonly target: Target,
    public text: RecordFields,
    private readonly listener: Listener,
    writer: string,
  ) {
    const { storage, kind, id } = target;
    this.status = id === undefined ? 'ready' : 'loading';
    this.stored = new StoredPost(storage, kind, text, (record) => {
      this.problem = undefined;
      this.settle();
      listener.onSave(record);
    });
    this.drafts = new LocalDrafts(storage.drafts, () => this.readUnsaved(), listener.onChange, writer);
  }

  get id(): number | undefined {
    return this.status === 'ready' ? this.stored.record?.id : this.target.id;
  }

  get isSaving(): boolean {
    return this.requests.save > 0;
  }

  /** The text of a deleted post is nowhere else, changed or not. */
  get isDirty(): boolean {
    return this.status === 'ready' && (!this.stored.has(this.text) || this.problem?.code === 'missing');
  }

  get name(): string {
    return `${this.target.kind}/${this.id ?? 'new'}`;
  }

  /** Keeps a text among the post's replaced versions. Says whether the device has it. */
  keep(text: RecordFields, reason: Draft['reason'], time?: number): Promise<boolean> {
    (this.replaced ??= { name: this.name, texts: [] }).texts.push(text);
    return replacedIn(this.target.storage).keep(this.name, text, reason, time);
  }

  private readUnsaved(): Unsaved {
    const typed = this.listener.readTyped();
    const text = typed === undefined ? this.isDirty && this.text : { ...this.text, content: typed };
    return { post: this.name, revision: this.stored.record?.revision, text: text || undefined };
  }

  private async mayChange() {
    const { storage, kind, id } = this.target;
    try {
      return (await inTime(storage.can?.(id === undefined ? 'create' : 'update', kind, id))) ?? true;
    } catch {
      // A save will tell.
      return true;
    }
  }

  /** Opens the post, or tries again. */
  async load(): Promise<void> {
    const { storage, kind, id } = this.target;
    const permission = this.mayChange();
    if (id !== undefined) {
      this.status = 'loading';
      this.listener.onChange();
      try {
        const record = await inTime(storage.get(kind, id));
        this.isForbidden = record !== undefined && !(await permission);
        this.status = record ? 'ready' : 'missing';
        if (record) {
          this.stored.adopt(record);
          this.text = this.stored.base;
          this.listener.onOpen(this.text);
        }
      } catch (error) {
        this.status = toProblem(error, 'check').code === 'missing' ? 'missing' : 'failed';
        this.loadError = describeCause(error);
      }
    } else this.isForbidden = !(await permission);
    this.listener.onChange();
    await this.findOffers();
  }

  private async findOffers() {
    const { drafts, stored, target } = this;
    const { record } = stored;
    await drafts.load(this.name);
    void replacedIn(target.storage).list(this.name);
    if (this.status === 'ready') drafts.drop(stored.base);
    this.listener.onChange();
    try {
      const found = record && (await inTime(target.storage.getAutosave?.(target.kind, record.id)));
      if (!found || isSame(found, record) || isSame(found, stored.autosaved)) return;
      this.oldAutosave = found;
      // It is copied to the device, since the next autosave takes its place.
      if (drafts.offers.some(({ time }) => time >= found.time)) {
        if (!drafts.offers.some((offer) => isSame(offer, found)))
          void this.keep(found, 'replaced', found.time);
        return;
      }
      drafts.add({ ...found, revision: record?.revision, source: 'autosave' });
      this.listener.onChange();
    } catch {
      // The post itself is open, and there is nothing that the user could do.
    }
  }

  /** Timers run only between `resume` and `pause`. */
  resume(): void {
    this.isActive = true;
    this.drafts.setLive(true);
    if (!this.hasStarted) void this.load();
    this.hasStarted = true;
    this.plan();
  }

  pause(): void {
    this.isActive = false;
    this.timer.stop();
    void this.drafts.flush();
    this.drafts.setLive(false);
  }

  private get mayAutosave() {
    const { code } = this.problem ?? {};
    const isStuck = code === 'conflict' || code === 'missing';
    return this.isActive && !this.isForbidden && !isStuck && this.stored.needsAutosave(this.text);
  }

  private plan() {
    if (this.mayAutosave) this.timer.start();
    else this.timer.stop();
  }

  /** Call it at each change, also of what `readTyped` gives. */
  change(text: RecordFields): void {
    if (this.status !== 'ready') return;
    this.text = text;
    if (this.isActive) this.drafts.schedule();
    else void this.drafts.flush();
    if (!this.isDirty && this.problem?.code !== 'conflict') this.problem = undefined;
    this.plan();
  }

  /** Brings the draft, the offers and the timer into line with what the storage now has. */
  private settle() {
    const { replaced, name } = this;
    if (replaced && replaced.name !== name && this.id !== undefined) {
      this.replaced = undefined;
      void replacedIn(this.target.storage).move(replaced.name, name, replaced.texts);
    }
    void this.drafts.flush();
    if (this.stored.record && this.problem?.code !== 'missing') this.drafts.drop(this.stored.base);
    this.plan();
    this.listener.onChange();
  }

  private async attempt(during: 'save' | 'autosave'): Promise<boolean> {
    const { stored, text } = this;
    const before = stored.record;
    let problem: Problem | undefined;
    try {
      if (during === 'save') await stored.save(text);
      else if (this.mayAutosave) await stored.autosave(text);
      // An autosave beside the post does not make up for a save that failed.
      if (during === 'autosave' && stored.record === before && this.problem?.during !== 'autosave')
        problem = this.problem;
      this.timer.settle(false);
    } catch (error) {
      problem = toProblem(error, this.problem?.during === 'save' ? 'save' : during);
      this.timer.settle(true);
    }
    this.problem = problem;
    this.requests[during]--;
    if (!this.isSaving) {
      clearTimeout(this.slowTimer);
      this.isSlow = false;
    }
    this.settle();
    if (stored.record && stored.record !== before) this.listener.onSave(stored.record);
    return !problem;
  }

  private enqueue(during: 'save' | 'autosave'): Promise<boolean> {
    const isIdle = this.requests.save + this.requests.autosave === 0;
    this.requests[during]++;
    const done = isIdle ? this.attempt(during) : this.queue.then(() => this.attempt(during));
    this.queue = done.catch(() => {});
    this.listener.onChange();
    return done;
  }

  /** Says whether the storage took the text. */
  save(): Promise<boolean> {
    const { code } = this.problem ?? {};
    const isStuck = code === 'missing' || this.problem?.theirs !== undefined;
    if (this.status !== 'ready' || this.isForbidden || isStuck) return Promise.resolve(false);
    void this.drafts.flush();
    if (!this.isSaving)
      this.slowTimer = setTimeout(() => {
        this.isSlow = true;
        this.listener.onChange();
      }, SLOW_MS);
    return this.enqueue('save');
  }

  async autosave(): Promise<void> {
    // A request that is under way plans the next when it ends.
    if (this.mayAutosave && this.requests.save + this.requests.autosave === 0) await this.enqueue('autosave');
  }

  /** Looks for a newer version. */
  async check(): Promise<void> {
    const { requests, stored } = this;
    if (this.status !== 'ready' || requests.save + requests.autosave + requests.check > 0) return;
    const before = stored.record;
    requests.check++;
    try {
      const isCurrent = await stored.check();
      const isOver = this.problem?.code === 'missing' || this.problem?.code === 'conflict' || !this.isDirty;
      if (isCurrent && isOver) this.problem = undefined;
      if (isCurrent && stored.record && stored.record !== before) this.listener.onSave(stored.record);
    } catch (error) {
      this.problem = toProblem(error, 'check');
    }
    requests.check--;
    this.settle();
  }

  /** Ends a conflict: the other version is the one that the next save replaces. */
  acknowledge(theirs: StoredRecord): void {
    this.stored.adopt(theirs);
    this.problem = undefined;
    this.timer.settle(false);
    this.settle();
  }

  saveAsNew(): Promise<boolean> {
    if (this.problem?.code !== 'missing') return Promise.resolve(false);
    this.stored.forget();
    this.stored.base = { title: '', content: '' };
    this.problem = undefined;
    return this.save();
  }

  discard(offer: Offer): void {
    this.drafts.drop(offer, this.keep(offer, 'discarded'));
    // A storage cannot delete an autosave, so it is written over.
    if (this.drafts.offers.length === 0) this.stored.autosaved ??= this.oldAutosave;
    this.oldAutosave = undefined;
    this.settle();
  }
}
