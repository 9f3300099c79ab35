import type { Block } from '../../blocks/index.js';
import { messageOf } from '../../blocks/message-of.js';
import { withOverrides } from '../../blocks/overrides.js';
import type { EditorController } from '../../editor/controller.js';
import { tellOfLosses } from '../../editor/saving/filtered.js';
import { isSame } from '../../editor/saving/problem.js';
import type { Shared } from '../../editor/saving/shared-work.js';
import { arriveAt, replaceBlocks } from '../../editor/state/block-edits.js';
import { blockRun, wholeBlock } from '../../editor/state/selection.js';
import { createStore, type Store } from '../../editor/state/store.js';
import { createParagraph, firstLeafOf } from '../../editor/state/text-blocks.js';
import { getBlock } from '../../editor/state/tree.js';
import { followEdit } from '../../editor/stored/follow-edit.js';
import { toFailure, type RecordCache } from '../../editor/stored/record-cache.js';
import { findReusable } from '../../editor/stored/reusable.js';
import { __, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { RecordFields, StoredRecord } from '../../storage/index.js';
import { leadsTo } from './loops.js';
import { draftOf, sessionOf, sessions, type Session } from './session.js';

/** What the user can do with one reusable block in a post. */
export class Instance {
  constructor(
    private readonly editor: EditorController,
    private readonly cache: RecordCache,
    private readonly clientId: string,
    private readonly ref: number,
  ) {}

  private get block() {
    return getBlock(this.editor.state.tree, this.clientId);
  }

  /** Says why not, if the markup is past a limit. */
  private read(content: string): Block[] | undefined {
    const { registry } = this.editor.state;
    try {
      const blocks = registry.parse(content);
      return blocks.length > 0 ? blocks : createParagraph(registry);
    } catch (error) {
      this.editor.notify(messageOf(error), { status: 'error' });
      return undefined;
    }
  }

  private get draft() {
    return draftOf(this.editor.state.registry, this.block);
  }

  /** Has the editor's drafts and Save cover a session, and keep its last text if its block leaves the post. */
  private follow(store: Store<Session>) {
    let last: RecordFields | undefined;
    const read = () => {
      const { base, end } = store.get();
      if (end === 'closed') return undefined;
      const isInPost = sessionOf(this.block) === store;
      // Undo has taken the detaching back.
      if (isInPost && end) this.end(undefined, store);
      try {
        if (isInPost) last = this.draft;
      } catch {
        // Save tells of it, and the draft keeps what could be written.
        return { text: last ?? base, revision: base.revision, isInPost };
      }
      const isSafe = isSame(base, last) || (end === 'detached' && !isInPost);
      return { text: isSafe ? undefined : last, revision: base.revision, isInPost };
    };
    followEdit(this.editor, this.cache, this.ref, { store, read, save: () => this.saveOpen(store) });
  }

  /** Says whether it was opened. */
  edit(base: StoredRecord, { title, content }: RecordFields = base, takesFocus = true): boolean {
    const { editor, clientId } = this;
    const blocks = this.block && !this.block.borrowed ? this.read(content) : undefined;
    if (!blocks) return false;
    const borrowed = { own: this.block?.innerBlocks ?? [] };
    const session = createStore<Session>({ base, title });
    sessions.set(borrowed, session);
    editor.post.borrow(clientId, this.ref, { innerBlocks: blocks, borrowed });
    this.follow(session);
    const selection = blocks[0] ? arriveAt(editor.state, firstLeafOf(blocks[0]), 0) : wholeBlock(clientId);
    if (takesFocus) editor.edit({ steps: [], selection });
    // translators: %s is the name of a reusable block.
    speak(sprintf(__('Editing “%s”. Changes show wherever it is used, once saved.', 'quoin'), title));
    return true;
  }

  /** Opens a draft or a replaced version for editing. What it takes the place of is kept. */
  restore(text: RecordFields, { revision, takesFocus }: Parameters<Shared['restore']>[1]): boolean {
    const { cache, ref: id } = this;
    if (!this.read(text.content)) return false;
    const { record = { id, title: text.title, content: '', revision: '' } } = cache.storeOf(id).get();
    const replaced = this.draft ?? record;
    const isKeptAnyway = revision !== undefined && isSame(replaced, record);
    if (!isKeptAnyway && !isSame(replaced, text)) void cache.keepReplaced(id, replaced, 'replaced');
    if (this.block?.borrowed) this.close();
    return this.edit({ ...record, revision: revision ?? record.revision }, text, takesFocus);
  }

  private end(end: Session['end'], session = sessionOf(this.block)) {
    session?.set({ ...session.get(), end });
  }

  private close() {
    const { editor, clientId } = this;
    const hadFocus = editor.view.elementOf(clientId)?.contains(editor.view.focused());
    this.end('closed');
    editor.post.borrow(clientId, this.ref, undefined);
    if (hadFocus) editor.edit({ steps: [], selection: wholeBlock(clientId) });
  }

  cancel(): void {
    const { base } = sessionOf(this.block)?.get() ?? {};
    const { draft } = this;
    const isChanged = base && draft && !isSame(draft, base);
    if (isChanged) void this.cache.keepReplaced(this.ref, draft, 'discarded');
    this.close();
    if (!isChanged) return speak(__('Editing cancelled.', 'quoin'));
    // translators: %s is the name of a reusable block.
    this.editor.notify(sprintf(__('Changes to “%s” discarded.', 'quoin'), base.title), {
      actions: [{ label: __('Restore', 'quoin'), onClick: () => void this.edit(base, draft) }],
    });
  }

  /** Says whether the storage took the text. With `overwrite`, it replaces a version that was saved elsewhere. */
  private store(session: Store<Session>, overwrite: boolean): Promise<boolean> {
    const { editor, cache, ref } = this;
    const set = (changes: Partial<Session>) => session.set({ ...session.get(), ...changes });
    const send = async () => {
      const { base } = session.get();
      const sent = this.draft ?? base;
      if (await leadsTo(editor.state.registry, cache, sent.content, ref))
        throw new Error(
          __('It would contain itself. Remove the reusable block that leads back to it.', 'quoin'),
        );
      const saved = await (overwrite ? cache.overwrite(ref, sent) : cache.update(ref, sent, base.revision));
      tellOfLosses(editor, sent.content, saved.content);
      // It counts as saved as it was sent, though a site may have tidied it.
      return { ...saved, title: sent.title, content: sent.content };
    };
    const saving = send().then(
      (base) => (set({ base, saving: undefined }), true),
      (error: unknown) => (set({ saving: undefined, failure: toFailure(error) }), false),
    );
    set({ saving, failure: undefined });
    return saving;
  }

  /** For the post's Save, which leaves it open and the caret where it is. */
  private async saveOpen(session: Store<Session>): Promise<boolean> {
    while (session.get().saving) await session.get().saving;
    return sessionOf(this.block) !== session || this.store(session, false);
  }

  /** Saves and closes it. With `overwrite`, it replaces a version that was saved elsewhere meanwhile. */
  async save(overwrite = false): Promise<void> {
    const { editor, block } = this;
    const session = sessionOf(block);
    if (!block || !session || session.get().saving) return;
    if (findReusable(block.innerBlocks).some(({ borrowed }) => borrowed)) {
      const message = __('Save or cancel the reusable block inside it first.', 'quoin');
      return session.set({ ...session.get(), failure: { message, isConflict: false } });
    }
    if (!(await this.store(session, overwrite))) return;
    const { base } = session.get();
    // What was typed meanwhile is still to be saved.
    if (sessionOf(this.block) === session && isSame(base, this.draft)) this.close();
    // translators: %s is the name of a reusable block.
    editor.notify(sprintf(__('“%s” saved.', 'quoin'), base.title), { status: 'success' });
  }

  /** Puts ordinary blocks in its place: those being edited, or else the stored ones. */
  detach({ title, content }: RecordFields): void {
    const { editor, block } = this;
    const blocks = block?.borrowed ? block.innerBlocks : this.read(content);
    if (!block || !blocks) return;
    const { registry } = editor.state;
    // The instance's own values would go with the reference.
    const copies = withOverrides(blocks, block.attributes.content, registry).map((one) =>
      registry.cloneBlock(one),
    );
    const selection = copies[0] && !copies[1] ? arriveAt(editor.state, copies[0], 0) : blockRun(copies);
    if (!editor.edit(replaceBlocks(editor.state, this.clientId, copies, selection))) return;
    this.end('detached', sessionOf(block));
    // translators: %s is the name of a reusable block.
    editor.notify(sprintf(__('“%s” detached. These blocks now belong to this post alone.', 'quoin'), title));
  }
}
