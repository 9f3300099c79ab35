import { onePer } from '../../blocks/get-or-make.js';
import { __, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { RecordFields, StoredRecord } from '../../storage/index.js';
import type { EditorController } from '../controller.js';
import { describeCause } from '../describe-cause.js';
import { uploadsOf } from '../media/uploads.js';
import { createStore } from '../state/store.js';
import { tellOfLosses, type Pieces } from './filtered.js';
import type { Offer } from './local-drafts.js';
import { looseEndsOf, readTyped, readTypedIfReadable } from './loose-ends.js';
import { inTime, isSame } from './problem.js';
import { describeLeftover, findLeftover, readState } from './read-state.js';
import { downloadAction } from './rescue.js';
import { NOT_SAVING, type SavingState } from './saving-state.js';
import { sharedWorkOf } from './shared-work.js';
import { tellOfKept } from './show-versions.js';
import { Visit, type Target } from './visit.js';

/** Ties an editor to its post in a storage. */
class Saving {
  readonly store = createStore<SavingState>(NOT_SAVING);
  /** Called with the record each time that this editor's text has gone into it. */
  onSave?: (record: StoredRecord) => void;
  private visit?: Visit;
  /** What the host last asked for. The visit's post may have got an id since. */
  private asked?: Target;
  private askedToKeep?: Target['storage'];
  /** How many saves are waiting for reusable blocks or menus. */
  private sharedSaves = 0;
  /** What each restoring replaced, so that undoing it brings the offer back. */
  private restored: { offer: Offer; over: RecordFields }[] = [];
  /** What the site is known to remove. Each autosave tells only what is new, and each save tells it all. */
  private toldLosses: Pieces = new Map();

  constructor(private readonly editor: EditorController) {
    const { post } = editor;
    post.text.subscribe(() => this.hearChange());
    looseEndsOf(editor).store.subscribe(() => this.hearChange());
    for (const store of [post.fault, uploadsOf(editor).store]) store.subscribe(() => this.publish());
  }

  private get isAttached() {
    return looseEndsOf(this.editor).isAttached.get();
  }

  private publish() {
    const { visit } = this;
    if (!visit) return this.store.set(NOT_SAVING);
    const next = readState(this.editor, visit, this.sharedSaves > 0);
    const current = this.store.get();
    if (Object.entries(next).some(([key, value]) => current[key as keyof SavingState] !== value))
      this.store.set(next);
  }

  private hearChange() {
    const { visit, editor } = this;
    if (!visit) return;
    const text = editor.post.text.get();
    const isTravel = text !== visit.text && editor.state.cause === 'history';
    visit.change(text);
    if (isTravel) {
      for (const { offer, over } of this.restored) if (isSame(text, over)) visit.drafts.add(offer);
      if (visit.drafts.offers.some((offer) => isSame(text, offer)))
        visit.drafts.drop(text, visit.drafts.flush());
    }
    this.publish();
  }

  /** The post as the user sees it, with markup that is still being typed. */
  get text(): RecordFields {
    const { title, content } = this.editor.post.text.get();
    return { title, content: readTyped(this.editor) ?? content };
  }

  private applyTyping() {
    for (const end of looseEndsOf(this.editor).all) end.apply?.();
  }

  private begin(target: Target, text: RecordFields): Visit {
    const { editor } = this;
    /** Typing that could not be applied stays in the draft of a post that has been left. */
    let typed: string | undefined;
    const visit: Visit = new Visit(
      target,
      text,
      {
        onOpen: (opened) => {
          if (visit !== this.visit) return;
          editor.post.open(opened);
          // A save will tell.
          this.tellOfLock(visit).catch(() => {});
        },
        onChange: () => visit === this.visit && this.publish(),
        readTyped: () => (visit === this.visit ? (typed = readTypedIfReadable(this.editor)) : typed),
        onSave: (record) => {
          if (visit !== this.visit || !this.isAttached) return;
          this.toldLosses = tellOfLosses(editor, visit.stored.base.content, record.content, this.toldLosses);
          // The post is saved whatever comes of this.
          this.askToKeep(target).catch(() => {});
          this.onSave?.(record);
        },
      },
      sharedWorkOf(editor).writer,
    );
    return visit;
  }

  /** Not before there is something to lose, since a browser may put the question to the user. */
  private async askToKeep({ storage }: Target) {
    if (storage === this.askedToKeep) return;
    this.askedToKeep = storage;
    if (!(await storage.persist?.())?.shouldWarn) return;
    this.editor.notify(
      __(
        'Your posts are kept only in this browser, which may clear them. Download a copy to be safe.',
        'quoin',
      ),
      { actions: [downloadAction(this.editor, () => this.text)] },
    );
  }

  private async tellOfLock({ target: { storage, kind }, id }: Visit) {
    const lock = id === undefined ? undefined : await storage.getLock?.(kind, id);
    if (!lock || id !== this.visit?.id || !this.canSave) return;
    const message = lock.name
      ? // translators: %s is a person's name.
        sprintf(__('%s is editing this post on the site.', 'quoin'), lock.name)
      : __('Someone else is editing this post on the site.', 'quoin');
    this.editor.notify(message, { status: 'warning' });
  }

  /** Turns to a post, or with none stops saving. `start` is the markup of a post that is not from a storage. */
  point(target: Target | undefined, start: string): void {
    const { editor, asked, visit: old } = this;
    this.asked = target;
    const isSamePlace = target?.storage === asked?.storage && target?.kind === asked?.kind;
    if (
      isSamePlace &&
      (Object.is(target?.id, asked?.id) || (target?.id !== undefined && target.id === old?.id))
    )
      return;

    old?.pause();
    this.visit = undefined;
    this.restored = [];
    this.toldLosses = new Map();
    const blank = { title: '', content: start };
    // Text that belongs to no stored post is not taken away because a storage has come or gone.
    const keepsText = !isSamePlace && old?.id === undefined && target?.id === undefined;
    if (!keepsText) {
      looseEndsOf(editor).store.set(new Map());
      editor.setUi({ htmlBlock: undefined });
      editor.post.open(target?.id === undefined ? blank : undefined);
    }
    this.visit = target && this.begin(target, blank);
    if (this.isAttached) this.visit?.resume();
    if (this.visit && keepsText) {
      if (this.isAttached) this.visit.change(editor.post.text.get());
      else this.visit.text = editor.post.text.get();
    }
    this.publish();
  }

  /** Starts loading and the timers. Gives a function that stops them, and writes the draft. */
  attach(): () => void {
    const { isAttached } = looseEndsOf(this.editor);
    isAttached.set(true);
    this.visit?.resume();
    return () => {
      isAttached.set(false);
      this.visit?.pause();
    };
  }

  /** A title is one line. */
  setTitle(title: string): void {
    if (this.visit) this.editor.post.setTitle(title.replace(/[^\S\r\n]*[\r\n\u2028\u2029]\s*/g, ' '));
  }

  private async report(visit: Visit, saving: () => Promise<boolean>): Promise<boolean> {
    const { editor } = this;
    const before = visit.problem;
    this.toldLosses = new Map();
    const isSaved = await saving();
    if (!this.isAttached) return isSaved;
    const leftover = findLeftover(editor);
    if (visit !== this.visit) {
      // translators: 1 is the title of a post, and 2 a sentence that gives the reason.
      const message = __('“%1$s” was not saved. %2$s', 'quoin');
      const title = visit.text.title || __('Untitled', 'quoin');
      if (visit.problem) editor.notify(sprintf(message, title, visit.problem.message), { status: 'error' });
      return isSaved;
    }
    if (!isSaved) {
      // A notice speaks only when its words change.
      if (before && before.message === visit.problem?.message)
        speak(__('Still not saved.', 'quoin'), 'assertive');
    } else if (leftover) editor.notify(describeLeftover(leftover), { status: 'warning' });
    else speak(__('Saved.', 'quoin'));
    return isSaved;
  }

  get canSave(): boolean {
    const { visit, editor } = this;
    const isOpen = visit?.status === 'ready' && editor.post.fault.get()?.during !== 'open';
    return isOpen && !visit.isForbidden && !editor.state.isReadOnly;
  }

  /** Says whether the storage now has the post as it stood. It never rejects: a failure is shown to the user. */
  async save(): Promise<boolean> {
    const { visit } = this;
    if (!visit || !this.canSave) return false;
    this.applyTyping();
    const leftover = findLeftover(this.editor);
    const isWhole = leftover !== 'fault' && leftover !== 'markup';
    const shared = this.saveShared();
    const isSaved = await this.report(visit, async () => (await Promise.all([visit.save(), shared]))[0]);
    return isSaved && isWhole && (await shared);
  }

  private async saveShared(): Promise<boolean> {
    const ends = looseEndsOf(this.editor);
    if (!ends.all.some(({ save }) => save)) return true;
    this.sharedSaves++;
    this.publish();
    const isSaved = await inTime(ends.saveShared()).catch(() => false);
    this.sharedSaves--;
    this.publish();
    return isSaved;
  }

  /** Saves though someone else has the post open. */
  async saveDespiteLock(): Promise<void> {
    if (!this.visit || !this.canSave) return;
    this.visit.stored.overridesLock = true;
    await this.save();
  }

  async saveAsNew(): Promise<void> {
    const { visit } = this;
    this.applyTyping();
    if (visit && this.canSave) await this.report(visit, () => visit.saveAsNew());
  }

  /** Saves over the other version of a conflict, but not over a third. */
  async keepMine(): Promise<void> {
    const { visit } = this;
    const theirs = visit?.problem?.theirs;
    if (!theirs || !this.canSave) return;
    await visit.keep(theirs, 'theirs');
    // The user may have chosen otherwise meanwhile, or a third version have been found.
    if (visit !== this.visit || visit.problem?.theirs?.revision !== theirs.revision) return;
    visit.acknowledge(theirs);
    if (await this.save()) tellOfKept(this.editor, __('Their version is kept on this device.', 'quoin'));
  }

  /** What it replaces is kept, since undo does not last through a reload. If that was unsaved, it is also offered. */
  private replace(visit: Visit, version: RecordFields): boolean {
    const { editor } = this;
    this.applyTyping();
    const text = { ...visit.text, content: readTypedIfReadable(this.editor) ?? visit.text.content };
    const hasOwnWork = (visit.isDirty || !isSame(text, visit.text)) && !isSame(text, version);
    try {
      if (!editor.post.replace(version)) return false;
    } catch (error) {
      editor.notify(describeCause(error), { status: 'error' });
      return false;
    }
    const revision = visit.stored.record?.revision;
    if (!isSame(text, version)) void visit.keep(text, 'replaced');
    if (hasOwnWork) visit.drafts.add({ ...text, revision, time: Date.now(), source: 'aside' });
    return true;
  }

  takeTheirs(): void {
    const { visit, editor } = this;
    const theirs = visit?.problem?.theirs;
    if (!visit || !theirs) return;
    if (!this.canSave && !visit.isDirty) {
      void visit.keep(visit.text, 'replaced');
      editor.post.open(theirs);
    } else if (!this.replace(visit, theirs)) return;
    // Undo would put mine back, and the next autosave go over theirs.
    void visit.keep(theirs, 'theirs');
    visit.acknowledge(theirs);
    speak(__('The newer version is open.', 'quoin'));
  }

  restore(offer: Offer): void {
    const over = this.text;
    if (!this.restoreVersion(offer)) return;
    this.restored.push({ offer, over });
    sharedWorkOf(this.editor).restoreAlong(offer);
  }

  /** For code that could not be applied, and is about to be dropped. */
  keepTyped(): void {
    const { visit } = this;
    const content = readTypedIfReadable(this.editor);
    if (visit && content !== undefined) void visit.keep({ ...visit.text, content }, 'discarded');
  }

  /** Puts a draft or a replaced version in the post's place. Says whether it did. */
  restoreVersion(version: RecordFields): boolean {
    const { visit } = this;
    if (!visit || !this.replace(visit, version)) return false;
    visit.drafts.drop(version, visit.drafts.flush());
    this.publish();
    speak(__('Restored. Undo takes it back.', 'quoin'));
    return true;
  }

  discard(offer: Offer): void {
    const { visit } = this;
    if (!visit) return;
    visit.discard(offer);
    const keep = () => {
      visit.drafts.add(offer);
      this.publish();
    };
    this.editor.notify(__('Unsaved changes discarded.', 'quoin'), {
      actions: [{ label: __('Keep them', 'quoin'), onClick: keep }],
    });
  }

  retryLoad(): void {
    if (this.visit?.status === 'failed') void this.visit.load();
  }

  /** For when the page may be about to go. */
  writeDraft(): void {
    void this.visit?.drafts.flush();
    void looseEndsOf(this.editor).writeDrafts();
  }

  async autosave(): Promise<void> {
    await this.visit?.autosave();
  }

  /** Looks for a newer version of the post. */
  async check(): Promise<void> {
    await this.visit?.check();
  }
}

export const savingOf = /* @__PURE__ */ onePer((editor: EditorController) => new Saving(editor));
