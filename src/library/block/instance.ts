import type { Block } from '../../blocks/index.js';
import { getAt, isRecord, own } from '../../blocks/json-value.js';
import { messageOf } from '../../blocks/message-of.js';
import type { EditorController } from '../../editor/controller.js';
import { arriveAt, replaceBlocks } from '../../editor/state/block-edits.js';
import { blockRun, wholeBlock } from '../../editor/state/selection.js';
import { createStore } from '../../editor/state/store.js';
import { createParagraph, firstLeafOf } from '../../editor/state/text-blocks.js';
import { getBlock } from '../../editor/state/tree.js';
import { toFailure, type RecordCache } from '../../editor/stored/record-cache.js';
import { findReusable } from '../../editor/stored/reusable.js';
import { __, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { RecordFields, StoredRecord } from '../../storage/index.js';
import { leadsTo } from './loops.js';
import type { ReusableAttributes } from './overrides.js';
import { sessionOf, sessions, type Session } from './session.js';

/** Gives stored blocks an instance's own values, which would go with the reference when it is detached. */
function withOverrides(blocks: readonly Block[], content: ReusableAttributes['content']): Block[] {
  return blocks.map((block) => {
    const name = getAt(block.attributes, 'metadata.name');
    const values = typeof name === 'string' ? own(content, name) : undefined;
    return {
      ...block,
      attributes: isRecord(values) ? { ...block.attributes, ...values } : block.attributes,
      innerBlocks: block.borrowed ? block.innerBlocks : withOverrides(block.innerBlocks, content),
    };
  });
}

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

  /** The name and content as they stand, while it is being edited. */
  get draft(): RecordFields | undefined {
    const { block } = this;
    const { base, title } = sessionOf(block)?.get() ?? {};
    if (!block || !base) return undefined;
    return {
      title: title?.trim() || base.title,
      content: this.editor.state.registry.serialize(block.innerBlocks),
    };
  }

  edit(base: StoredRecord, { title, content }: RecordFields = base): void {
    const { editor, clientId } = this;
    const blocks = this.block && !this.block.borrowed ? this.read(content) : undefined;
    if (!blocks) return;
    const borrowed = { own: this.block?.innerBlocks ?? [] };
    sessions.set(borrowed, createStore<Session>({ base, title }));
    editor.post.borrow(clientId, this.ref, { innerBlocks: blocks, borrowed });
    const selection = blocks[0] ? arriveAt(editor.state, firstLeafOf(blocks[0]), 0) : wholeBlock(clientId);
    editor.edit({ steps: [], selection });
    // translators: %s is the name of a reusable block.
    speak(sprintf(__('Editing “%s”. Changes show wherever it is used, once saved.', 'quoin'), title));
  }

  private close() {
    const { editor, clientId } = this;
    const hadFocus = editor.view.elementOf(clientId)?.contains(editor.view.focused());
    editor.post.borrow(clientId, this.ref, undefined);
    if (hadFocus) editor.edit({ steps: [], selection: wholeBlock(clientId) });
  }

  cancel(): void {
    const { base } = sessionOf(this.block)?.get() ?? {};
    const { draft } = this;
    this.close();
    if (!base || !draft || (draft.title === base.title && draft.content === base.content))
      return speak(__('Editing cancelled.', 'quoin'));
    // translators: %s is the name of a reusable block.
    this.editor.notify(sprintf(__('Changes to “%s” discarded.', 'quoin'), base.title), {
      actions: [{ label: __('Restore', 'quoin'), onClick: () => this.edit(base, draft) }],
    });
  }

  /** With `overwrite`, it replaces a version that was saved elsewhere meanwhile. */
  async save(overwrite = false): Promise<void> {
    const { editor, cache, ref, block } = this;
    const session = sessionOf(block);
    if (!block || !session || session.get().isSaving) return;
    const { base } = session.get();
    const set = (changes: Partial<Session>) => session.set({ ...session.get(), ...changes });
    set({ isSaving: true, failure: undefined });
    try {
      const sent = this.draft ?? base;
      if (findReusable(block.innerBlocks).some(({ borrowed }) => borrowed))
        throw new Error(__('Save or cancel the reusable block inside it first.', 'quoin'));
      if (await leadsTo(editor.state.registry, cache, sent.content, ref))
        throw new Error(
          __('It would contain itself. Remove the reusable block that leads back to it.', 'quoin'),
        );
      const saved = await cache.update(ref, sent, overwrite ? undefined : base.revision);
      set({ base: saved, isSaving: false });
      // What was typed meanwhile is still to be saved.
      const now = this.draft ?? sent;
      if (now.title === sent.title && now.content === sent.content) this.close();
      // translators: %s is the name of a reusable block.
      editor.notify(sprintf(__('“%s” saved.', 'quoin'), saved.title), { status: 'success' });
    } catch (error) {
      set({ isSaving: false, failure: toFailure(error) });
    }
  }

  /** Puts ordinary blocks in its place: those being edited, or else the stored ones. */
  detach({ title, content }: RecordFields): void {
    const { editor, block } = this;
    const blocks = block?.borrowed ? block.innerBlocks : this.read(content);
    if (!block || !blocks) return;
    const overrides = (block.attributes.content ?? {}) as ReusableAttributes['content'];
    const copies = withOverrides(blocks, overrides).map((one) => editor.state.registry.cloneBlock(one));
    const selection = copies[0] && !copies[1] ? arriveAt(editor.state, copies[0], 0) : blockRun(copies);
    if (!editor.edit(replaceBlocks(editor.state, this.clientId, copies, selection))) return;
    // translators: %s is the name of a reusable block.
    editor.notify(sprintf(__('“%s” detached. These blocks now belong to this post alone.', 'quoin'), title));
  }
}
