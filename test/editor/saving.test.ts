// @vitest-environment node
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { EditorController } from '../../src/editor/controller.js';
import { startUpload } from '../../src/editor/media/start-upload.js';
import { exportText } from '../../src/editor/saving/export-text.js';
import { keepPreferences } from '../../src/editor/saving/kept-preferences.js';
import { replacedIn } from '../../src/editor/saving/replaced-versions.js';
import { savingOf } from '../../src/editor/saving/saving.js';
import { setAttributes } from '../../src/editor/state/block-edits.js';
import { Post } from '../../src/editor/state/post.js';
import { CodeDraft } from '../../src/editor/views/code-draft.js';
import { StorageError } from '../../src/storage/index.js';
import { block, coreRegistry, p } from './markup.js';
import { FIRST, hold, loseReply, SECOND, site } from './saving-site.js';

const registry = coreRegistry();
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
const never = () => new Promise(() => {});
let detachments = [];

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  for (const detach of detachments) detach();
  detachments = [];
  vi.useRealTimers();
});

/** With an `id` of null, it is a new post. */
async function open(storage, id = 1, types = registry) {
  const editor = new EditorController(new Post(types, ''), { storage, completers: [] }, undefined);
  const saving = savingOf(editor);
  const turnTo = (next) => saving.point({ storage, kind: 'post', id: next ?? undefined }, '');
  turnTo(id);
  saving.onSave = vi.fn();
  const detach = saving.attach();
  detachments.push(detach);
  await pass();
  return {
    editor,
    saving,
    detach,
    turnTo,
    state: () => saving.store.get(),
    text: () => editor.post.text.get(),
    notices: () => editor.ui.get().notices.map(({ content }) => content),
    type: (content) =>
      editor.post.dispatch(setAttributes(editor.state, editor.state.tree.blocks[0]?.clientId, { content })),
    undo: () => editor.post.travel('undo'),
    redo: () => editor.post.travel('redo'),
  };
}

const draftsOf = async ({ drafts }, post = 'post/1') =>
  (await drafts.list(post)).map(({ content }) => content);
const contentOf = async (memory, id = 1) => (await memory.get('post', id)).content;
const leaveDraft = ({ drafts }, draft) =>
  drafts.put('post/1', {
    key: 'old',
    title: 'Crashed',
    content: p('lost'),
    revision: '1',
    time: 1000,
    ...draft,
  });

describe('opening', () => {
  test('nothing can be typed or saved while it loads, has failed or is missing', async () => {
    const { storage } = site();
    storage.get.mockImplementationOnce(never);
    const { editor, saving, state, text, turnTo } = await open(storage);
    expect(state().status).toBe('loading');
    saving.setTitle('Early');
    editor.post.follow(coreRegistry());
    expect([editor.state.tree.blocks, text().title, await saving.save()]).toEqual([[], '', false]);
    await pass(30_000);
    expect(state()).toMatchObject({ status: 'failed', loadError: 'No answer came in time.' });
    saving.retryLoad();
    await pass();
    expect(state()).toMatchObject({ status: 'ready', title: 'First', isDirty: false });
    turnTo(99);
    await pass();
    expect([state().status, editor.state.tree.blocks]).toEqual(['missing', []]);
  });

  test('turning to another post keeps the draft, and ignores replies about the old one', async () => {
    const { storage, memory } = site();
    const { saving, type, text, turnTo, state } = await open(storage);
    type('sent');
    const finishSave = hold(storage.update);
    void saving.save();
    type('not sent');
    const finishLoad = hold(storage.get);
    turnTo(99);
    turnTo(2);
    await pass();
    finishSave();
    finishLoad();
    await pass();
    expect([text().content, state().status, state().isDirty]).toEqual([SECOND.content, 'ready', false]);
    expect([await contentOf(memory), await draftsOf(memory)]).toEqual([p('sent'), [p('not sent')]]);
    expect(saving.onSave).not.toHaveBeenCalled();
  });

  test('a new post has only its draft until it is saved, and its id does not open it again', async () => {
    const { storage, memory } = site();
    const { editor, saving, type, turnTo, state } = await open(storage, null);
    expect(state().isDirty).toBe(false);
    type('new');
    await pass(60_000);
    expect([storage.create.mock.calls, await draftsOf(memory, 'post/new')]).toEqual([[], [p('new')]]);
    const [first, second] = [saving.save(), saving.save()];
    type('newer');
    expect([await first, await second]).toEqual([true, true]);
    await pass();
    expect(storage.create).toHaveBeenCalledOnce();
    turnTo(saving.onSave.mock.calls[0][0].id);
    expect([state().status, editor.state.history.undo.length]).toEqual(['ready', 2]);
    expect([await contentOf(memory, 3), await draftsOf(memory, 'post/new')]).toEqual([p('newer'), []]);
  });
});

describe('the status', () => {
  test('typing and then undoing is not unsaved, and the title shares the history', async () => {
    const { storage, memory } = site();
    const { saving, type, undo, redo, text, state } = await open(storage);
    saving.setTitle('A');
    saving.setTitle('A \r\n B');
    type('typed');
    await pass(300);
    expect([state().isDirty, await draftsOf(memory)]).toEqual([true, [p('typed')]]);
    undo();
    expect(text()).toEqual({ title: 'A B', content: FIRST.content });
    undo();
    await pass(60_000);
    expect([text().title, state().isDirty, await draftsOf(memory)]).toEqual(['First', false, []]);
    expect(storage.autosave).not.toHaveBeenCalled();
    redo();
    expect(text()).toEqual({ title: 'A B', content: FIRST.content });
  });

  test('what is typed during a save stays, and is still unsaved', async () => {
    const { storage, memory } = site();
    const { saving, type, text, state } = await open(storage);
    type('sent');
    const finish = hold(storage.update);
    void saving.save();
    type('later');
    expect(state().isSaving).toBe(true);
    finish();
    await pass();
    expect(state()).toMatchObject({ isSaving: false, isDirty: true });
    expect([text().content, await contentOf(memory)]).toEqual([p('later'), p('sent')]);
    expect(await memory.drafts.list('post/1')).toMatchObject([{ content: p('later'), revision: '2' }]);
  });

  test('an upload, and an edit that cannot be written, are unsaved after a save', async () => {
    const types = coreRegistry();
    types.registerBlockType('acme/frail', {
      title: 'Frail',
      attributes: { content: { type: 'string' } },
      edit: () => null,
      save({ attributes }) {
        if (attributes.content) throw new Error('Broken.');
        return null;
      },
    });
    const { storage } = site({ posts: [{ ...FIRST, content: '<!-- wp:acme/frail /-->' }] });
    const { editor, saving, type, undo, state, notices } = await open(storage, 1, types);
    type('break');
    expect([await saving.save(), state().isDirty, state().leftover]).toEqual([false, true, 'fault']);
    undo();
    expect(state().isDirty).toBe(false);

    editor.settings.set({ ...editor.settings.get(), media: { upload: never } });
    const file = new File([''], 'a.png', { type: 'image/png' });
    void startUpload(editor, editor.state.tree.blocks[0].clientId, { file, types: ['image'] });
    await saving.save();
    expect([state().isDirty, notices().at(-1)]).toEqual([true, expect.stringContaining('still uploading')]);
  });

  test('code that is being typed is in the draft and in a save', async () => {
    const { storage, memory } = site();
    const { editor, saving, state } = await open(storage);
    const code = new CodeDraft(editor);
    for (const word of ['a', 'b', 'c']) {
      code.type(p(word));
      await pass(100);
    }
    expect([state().isDirty, await draftsOf(memory)]).toEqual([true, [p('c')]]);
    expect([await saving.save(), await contentOf(memory), state().isDirty]).toEqual([true, p('c'), false]);
  });
});

describe('autosave', () => {
  test('comes after a pause and during non-stop typing, one request at a time', async () => {
    const { storage, memory } = site();
    const { saving, type, state } = await open(storage);
    type('pause');
    await pass(3000);
    expect(await memory.getAutosave('post', 1)).toMatchObject({ content: p('pause') });
    expect(state()).toMatchObject({ isDirty: true, isAutosaved: true });
    const finish = hold(storage.autosave);
    for (let second = 0; second < 35; second++) {
      type(`${second}`);
      await pass(1000);
    }
    await pass(5000);
    void saving.save();
    expect([storage.autosave.mock.calls.length, storage.update.mock.calls.length]).toEqual([2, 0]);
    finish();
    await pass();
    expect([await contentOf(memory), state().isDirty]).toEqual([p('34'), false]);
  });

  test('backs off while it fails, whatever is typed, and its notice goes when it works', async () => {
    const { storage, memory } = site();
    const { type, state } = await open(storage);
    const [start, times] = [Date.now(), []];
    storage.autosave.mockImplementation(async (...args) => {
      if (times.push((Date.now() - start) / 1000) < 4) throw new Error('Offline.');
      return memory.autosave(...args);
    });
    for (let turn = 0; turn < 14; turn++) {
      type(`${turn}`);
      await pass(5000);
    }
    expect(state().problem).toMatchObject({ during: 'autosave', message: 'Offline.' });
    await pass(60_000);
    expect([times, state().problem]).toEqual([[3, 13, 33, 73], undefined]);
  });

  test('one that goes into the post saves it, and its preview is offered only if current and on the web', async () => {
    const { storage, memory } = site();
    const { type, state } = await open(storage);
    for (const [previewUrl, offered] of [['javascript:void 0'], ['https://a.example/?p=1', true]]) {
      storage.autosave.mockImplementationOnce(async (...args) => ({
        record: await memory.update(...args),
        previewUrl,
      }));
      type(previewUrl);
      await pass(3000);
      expect([state().isDirty, state().previewUrl]).toEqual([false, offered && previewUrl]);
    }
    type('more');
    expect(state().previewUrl).toBeUndefined();
  });
});

describe('failures', () => {
  test.each(['full', 'unauthenticated', 'forbidden', 'too-large', 'unavailable'])(
    'a save that fails as %s keeps the text, and its notice outlasts an autosave',
    async (code) => {
      const { storage, memory } = site();
      const { saving, type, state } = await open(storage);
      storage.update.mockRejectedValueOnce(new StorageError(code, 'Why.'));
      type('mine');
      expect(await saving.save()).toBe(false);
      await pass(60_000);
      expect(state()).toMatchObject({ isDirty: true, isAutosaved: true, problem: { code, message: 'Why.' } });
      expect(await draftsOf(memory)).toEqual([p('mine')]);
      expect([await saving.save(), state().problem, await draftsOf(memory)]).toEqual([true, undefined, []]);
    },
  );

  test('a draft that cannot be written is reported until one can', async () => {
    const { storage } = site();
    const { type, state } = await open(storage);
    storage.drafts.put.mockRejectedValueOnce(new StorageError('full', 'The disk is full.'));
    type('a');
    await pass(300);
    expect(state().draftError).toBe('The disk is full.');
    type('b');
    await pass(300);
    expect(state().draftError).toBeUndefined();
  });

  test('a save that hangs is called slow, then given up, and cannot undo the next', async () => {
    const { storage, memory } = site();
    const { saving, type, text, state } = await open(storage);
    const arrive = hold(storage.update);
    type('old');
    void saving.save();
    await pass(5000);
    expect(state().isSlow).toBe(true);
    await pass(25_000);
    expect(state()).toMatchObject({ isSlow: false, isSaving: false, problem: { code: 'unavailable' } });
    type('new');
    expect(await saving.save()).toBe(true);
    arrive();
    await pass();
    expect([text().content, await contentOf(memory), state().isDirty]).toEqual([p('new'), p('new'), false]);
  });

  test('a reply that comes after it was given up on still counts, and leaves newer typing alone', async () => {
    const { storage } = site();
    const { saving, type, text, state } = await open(storage, null);
    const arrive = hold(storage.create);
    type('old');
    void saving.save();
    await pass(30_000);
    type('new');
    arrive();
    await pass();
    expect(state()).toMatchObject({ postId: 3, problem: undefined, isDirty: true });
    expect(text().content).toBe(p('new'));
  });

  test.each(['save', 'autosave', 'check'])(
    'a save whose reply was lost is no conflict at the next %s',
    async (next) => {
      const { storage, memory } = site();
      const { saving, type, undo, state } = await open(storage);
      loseReply(storage.update);
      type('landed');
      await saving.save();
      undo();
      await saving[next]();
      expect(state().problem?.code).not.toBe('conflict');
      expect(state().isDirty).toBe(next !== 'save');
      expect([await saving.save(), await contentOf(memory)]).toEqual([true, FIRST.content]);
    },
  );

  test('a post whose creation went unanswered is not made twice', async () => {
    const { storage, memory } = site();
    const { saving, type } = await open(storage, null);
    loseReply(storage.create);
    type('a');
    await saving.save();
    type('ab');
    await saving.save();
    expect((await memory.list('post')).map(({ content }) => content)).toEqual([p('one'), p('two'), p('ab')]);
  });

  test('the user is told when the site removes markup, and not when it only respells it', async () => {
    const { storage, memory } = site();
    const tidy = (content) => content.replace('<br>', '<br />').replace(/<\/?kbd>/g, '');
    storage.update.mockImplementation((kind, id, { content }) =>
      memory.update(kind, id, { content: tidy(content) }),
    );
    const { saving, type, notices } = await open(storage);
    type('one<br>two');
    expect([await saving.save(), notices()]).toEqual([true, []]);
    type('<kbd>one</kbd>');
    expect([await saving.save(), notices()]).toEqual([
      true,
      [expect.stringContaining('changed some markup')],
    ]);
  });

  test('each new loss is named, whatever was told before, and what a site adds is none', async () => {
    const { storage, memory } = site();
    const filter = (content) => content.replace(/<\/?(kbd|sup)>/g, '').replace('<a ', '<a rel="noopener" ');
    const write = (kind, id, { content }) => memory.update(kind, id, { content: filter(content) });
    storage.update.mockImplementation(write);
    storage.autosave.mockImplementation(async (...args) => ({ record: await write(...args) }));
    const { editor, saving, type, notices } = await open(storage);
    const toldOf = async (content, how = 'autosave') => {
      editor.setUi({ notices: [] });
      type(content);
      await saving[how]();
      return notices().map((notice) => /keep: (.*)\. Open/.exec(notice)[1]);
    };
    expect(await toldOf('<a href="/a">a</a>')).toEqual([]);
    expect(await toldOf('<kbd>a</kbd>')).toEqual(['<kbd>']);
    expect(await toldOf('<kbd>a</kbd> b')).toEqual([]);
    expect(await toldOf('<kbd>a</kbd> <sup>b</sup>')).toEqual(['<sup>']);
    expect(await toldOf('<kbd>a</kbd> <sup>b</sup>', 'save')).toEqual(['<kbd>, <sup>']);
  });

  test('Save is sent once after an autosave that went into the post, since only a save makes a revision', async () => {
    const { storage, memory } = site();
    storage.autosave.mockImplementation(async (...args) => ({ record: await memory.update(...args) }));
    const { saving, type } = await open(storage);
    type('two');
    await saving.autosave();
    expect([await saving.save(), await saving.save()]).toEqual([true, true]);
    expect(storage.update).toHaveBeenCalledTimes(1);
  });

  test('another user’s lock is told on opening, and stops each save until the user overrides it', async () => {
    const { storage, memory } = site();
    storage.getLock = async () => ({ name: 'editor' });
    storage.update.mockImplementation(async (...args) => {
      if (!args[4]?.overridesLock) throw new StorageError('locked', 'Locked.');
      return memory.update(...args);
    });
    const { saving, type, state, notices } = await open(storage);
    expect(notices()).toEqual(['editor is editing this post on the site.']);
    type('two');
    expect([await saving.save(), state().problem.code]).toEqual([false, 'locked']);
    await saving.saveDespiteLock();
    expect([await contentOf(memory), state().problem]).toEqual([p('two'), undefined]);
    type('three');
    expect(await saving.save()).toBe(false);
  });

  test('a deleted post is unsaved though unchanged, and is saved as a new one', async () => {
    const { storage, memory } = site();
    const { saving, state } = await open(storage);
    storage.get.mockResolvedValueOnce(undefined);
    await saving.check();
    expect([state().problem.code, state().isDirty, await draftsOf(memory)]).toEqual([
      'missing',
      true,
      [p('one')],
    ]);
    await saving.saveAsNew();
    expect(state()).toMatchObject({ postId: 3, isDirty: false, problem: undefined });
    expect([await contentOf(memory, 3), await draftsOf(memory)]).toEqual([p('one'), []]);
  });
});

describe('a newer version', () => {
  const theirs = { title: 'Theirs', content: `\n${p('their')}\r\n\r\n\r\n${p('text')} ` };

  test.each(['save', 'autosave', 'check'])('is found on %s, and keeping mine spares a third', async (how) => {
    const { storage, memory } = site();
    const { saving, type, text, state } = await open(storage);
    type('mine');
    await memory.update('post', 1, theirs);
    await saving[how]();
    await pass(60_000);
    expect([await saving.save(), text().content]).toEqual([false, p('mine')]);
    expect(state().problem).toMatchObject({ code: 'conflict', theirs });
    await memory.update('post', 1, { content: p('third') });
    await saving.keepMine();
    expect(state().problem.theirs.content).toBe(p('third'));
    await saving.keepMine();
    expect([await contentOf(memory), state().problem]).toEqual([p('mine'), undefined]);
  });

  test('taking theirs is exact and passes locks, sets mine aside, and can be undone', async () => {
    const locked = (text) => block('paragraph', `<p>${text}</p>`, { lock: { remove: true } });
    const { storage, memory } = site({ posts: [{ ...FIRST, content: locked('one') }] });
    const { saving, type, text, state, undo, redo } = await open(storage);
    type('mine');
    await memory.update('post', 1, theirs);
    await saving.save();
    saving.takeTheirs();
    await pass();
    expect([text(), state().isDirty, state().offer.source]).toEqual([theirs, false, 'aside']);
    expect(await draftsOf(memory)).toEqual([locked('mine')]);
    undo();
    await pass();
    expect([text(), state().offer]).toEqual([{ title: 'First', content: locked('mine') }, undefined]);
    expect(await draftsOf(memory)).toEqual([locked('mine')]);
    redo();
    expect(text()).toEqual(theirs);
  });

  test('a read that a save overtook, and a revision with the same text, are none', async () => {
    const { storage, memory } = site();
    const { saving, type, state } = await open(storage);
    let answer;
    storage.get.mockImplementationOnce(() => new Promise((resolve) => (answer = resolve)));
    const checked = saving.check();
    type('a');
    await saving.save();
    answer({ ...FIRST, revision: '1' });
    await checked;
    expect(state().problem).toBeUndefined();
    await memory.update('post', 1, {});
    type('b');
    expect(await saving.save()).toBe(true);
  });
});

describe('after a crash', () => {
  test('a draft is written during non-stop typing, and at once on leaving', async () => {
    const { storage, memory } = site();
    const { type, detach } = await open(storage);
    for (const word of ['a', 'b', 'c']) {
      type(word);
      await pass(100);
    }
    expect(await draftsOf(memory)).toEqual([p('c')]);
    const other = await open(storage);
    expect(other.state().offer).toBeUndefined();
    other.detach();
    type('last');
    detach();
    expect([await draftsOf(memory), vi.getTimerCount()]).toEqual([[p('last')], 0]);
  });

  test('an offer that is ignored stays, and says when the post has changed since', async () => {
    const { storage, memory } = site();
    await leaveDraft(memory);
    await leaveDraft(memory, { ...FIRST, key: 'equal', time: 2000 });
    const { saving, type, state } = await open(storage);
    expect(state()).toMatchObject({ offer: { title: 'Crashed', time: 1000 }, isOfferStale: false });
    type('other');
    await saving.save();
    expect([state().isOfferStale, await draftsOf(memory)]).toEqual([true, [p('lost')]]);
    saving.discard(state().offer);
    await pass();
    expect([state().offer, await draftsOf(memory)]).toEqual([undefined, []]);
  });

  test('restoring sets aside what was typed, and undoing it brings the offer back', async () => {
    const { storage, memory } = site();
    await leaveDraft(memory);
    const { saving, type, text, state, undo } = await open(storage);
    const kept = async () => (await pass(300), (await draftsOf(memory)).sort());
    type('typed');
    saving.restore(state().offer);
    expect([text(), state().offer.content]).toEqual([{ title: 'Crashed', content: p('lost') }, p('typed')]);
    expect(await kept()).toEqual([p('lost'), p('typed')]);
    undo();
    expect([text(), state().offer.content]).toEqual([{ title: 'First', content: p('typed') }, p('lost')]);
    expect(await kept()).toEqual([p('lost'), p('typed')]);
  });

  test('a restored draft stays on a disk that is too full for the new one', async () => {
    const { storage, memory } = site();
    await leaveDraft(memory);
    const { saving, state } = await open(storage);
    storage.drafts.put.mockRejectedValue(new StorageError('full', 'Full.'));
    saving.restore(state().offer);
    await pass(300);
    expect(await draftsOf(memory)).toEqual([p('lost')]);
  });

  test('a newer autosave is offered, outlasts the next one, and once discarded is not offered again', async () => {
    const { storage, memory } = site();
    await memory.autosave('post', 1, { title: 'Elsewhere', content: p('auto') }, '1');
    const first = await open(storage);
    expect(first.state().offer).toMatchObject({ source: 'autosave', content: p('auto') });
    expect(await draftsOf(memory)).toEqual([p('auto')]);
    first.saving.discard(first.state().offer);
    await pass(3000);
    first.detach();
    expect((await open(storage)).state().offer).toBeUndefined();
  });
});

describe('replaced versions', () => {
  const theirs = { title: 'Theirs', content: p('theirs') };
  const keptIn = async (memory, name = 'post/1') => (await draftsOf(memory, `${name}/replaced`)).sort();

  async function inConflict() {
    const { storage, memory } = site();
    const opened = await open(storage);
    opened.type('mine');
    await memory.update('post', 1, theirs);
    await opened.saving.save();
    return { ...opened, storage, memory };
  }

  test.each([
    ['keeping mine', ({ saving }) => saving.keepMine(), [p('theirs')]],
    [
      'taking theirs and restoring mine',
      ({ saving, state }) => (saving.takeTheirs(), saving.restore(state().offer)),
    ],
    ['taking theirs and undoing that', ({ saving, undo }) => (saving.takeTheirs(), undo())],
    [
      'taking theirs and discarding mine',
      ({ saving, state }) => (saving.takeTheirs(), saving.discard(state().offer)),
    ],
  ])('after %s and a save, the device has the other text, once', async (_name, settle, kept) => {
    const opened = await inConflict();
    await settle(opened);
    await opened.saving.save();
    await pass(60_000);
    expect(await keptIn(opened.memory)).toEqual(kept ?? [p('mine'), p('theirs')]);
  });

  test('theirs is on the device before mine goes over it', async () => {
    const { saving, storage, memory } = await inConflict();
    const finish = hold(storage.drafts.put);
    void saving.keepMine();
    await pass(10_000);
    expect(await contentOf(memory)).toBe(p('theirs'));
    finish();
    await pass();
    expect(await contentOf(memory)).toBe(p('mine'));
  });

  test('a saved text that a draft is restored over is kept, and so is what a version is restored over', async () => {
    const { storage, memory } = site();
    await leaveDraft(memory);
    const { saving, state, text } = await open(storage);
    saving.restore(state().offer);
    await saving.save();
    saving.restoreVersion((await memory.drafts.list('post/1/replaced'))[0]);
    await pass();
    expect([text().content, await keptIn(memory)]).toEqual([p('one'), [p('lost'), p('one')]]);
  });

  test('on a full disk it stays in memory with a warning, and a discarded draft stays on the device', async () => {
    const { storage, memory } = site();
    await leaveDraft(memory);
    const { saving, state } = await open(storage);
    storage.drafts.put.mockRejectedValue(new StorageError('full', 'Full.'));
    saving.discard(state().offer);
    await pass();
    const replaced = replacedIn(storage);
    expect((await replaced.list('post/1')).versions).toMatchObject([
      { content: p('lost'), isInMemory: true },
    ]);
    expect([replaced.isAtRisk.get(), await draftsOf(memory)]).toEqual([true, [p('lost')]]);
  });

  test('those of a new post follow it to its id', async () => {
    const { storage, memory } = site();
    const { saving, type } = await open(storage, null);
    type('first');
    saving.restoreVersion(theirs);
    await saving.save();
    await pass();
    expect([await keptIn(memory, 'post/new'), await keptIn(memory, 'post/3')]).toEqual([[], [p('first')]]);
  });
});

describe('limits', () => {
  const nest = (depth, wrap, inner) => Array.from({ length: depth }).reduce(wrap, inner);
  const groups = (depth) =>
    nest(
      depth,
      (inner) => registry.createBlock('core/group', {}, [inner]),
      registry.createBlock('core/paragraph'),
    );
  const append = (one) => ({ steps: [{ parent: null, index: 1, remove: 0, insert: [one] }] });

  test.each([
    ['50 MB', () => registry.createBlock('core/html', { content: 'a'.repeat(50 * 2 ** 20) })],
    ['200 levels', () => groups(200)],
    [
      '500 levels',
      () => registry.createBlock('core/paragraph', { content: '<b>'.repeat(500) + 'a' + '</b>'.repeat(500) }),
    ],
    ['100 levels', () => registry.createBlock('core/paragraph', { metadata: nest(100, (a) => ({ a }), 1) })],
  ])(
    'an edit past the limit of %s is refused with the reason, and the rest is saved',
    async (limit, make) => {
      const { storage, memory } = site();
      const { editor, saving, type, notices } = await open(storage);
      editor.post.onChange = vi.fn();
      expect([editor.post.dispatch(append(make())), notices()]).toEqual([
        false,
        [expect.stringContaining(limit)],
      ]);
      type('after');
      expect([await saving.save(), await contentOf(memory)]).toEqual([true, p('after')]);
      expect(editor.post.onChange.mock.calls).toEqual([[p('after')]]);
    },
  );

  test('blocks that were written at the deepest level cannot be wrapped in one more', async () => {
    const { editor } = await open(site().storage);
    const deep = groups(199);
    expect(editor.post.dispatch(append(deep))).toBe(true);
    const wrap = {
      parent: null,
      index: 1,
      remove: 1,
      insert: [registry.createBlock('core/group', {}, [deep])],
    };
    expect(editor.post.dispatch({ steps: [wrap] })).toBe(false);
  });

  test('typed code that is past a limit is in no draft, and can still be downloaded', async () => {
    const { storage, memory } = site();
    const { editor, saving } = await open(storage);
    const code = new CodeDraft(editor);
    code.type(p('fits'));
    await pass(600);
    code.type(p('<b>'.repeat(600)));
    await pass(600);
    expect([await draftsOf(memory), await saving.save()]).toEqual([[p('fits')], false]);
    expect(await exportText(editor, saving.text.content)).toBe(p('<b>'.repeat(600)));
  });

  test('on a slow disk, drafts wait for the write before them', async () => {
    const { storage, memory } = site();
    const { type } = await open(storage);
    const finish = hold(storage.drafts.put);
    for (const word of ['a', 'b', 'c', 'd']) {
      type(word);
      await pass(300);
    }
    finish();
    await pass();
    expect([storage.drafts.put.mock.calls.length, await draftsOf(memory)]).toEqual([2, [p('d')]]);
  });

  test('undo forgets its oldest steps once they hold too much, and not for blocks that are still there', async () => {
    const big = (mark) => mark + 'a'.repeat(2 ** 22);
    const editor = new Post(registry, block('acme/box', block('acme/big', '', { text: big(0) })));
    async function repeat(pick, change) {
      for (let turn = 1; turn <= 20; turn++) {
        editor.dispatch(
          setAttributes(editor.state, pick(editor.state.tree.blocks[0]).clientId, change(turn)),
        );
        editor.endUndoStep();
        await pass();
      }
      return editor.state.history.undo.length;
    }
    expect(
      await repeat(
        (box) => box,
        (turn) => ({ turn }),
      ),
    ).toBe(20);
    expect(
      await repeat(
        (box) => box.innerBlocks[0],
        (turn) => ({ turn }),
      ),
    ).toBe(15);
    editor.travel('undo');
    expect(editor.state.tree.blocks[0].innerBlocks[0].attributes.turn).toBe(19);
  });

  test('a spell in code view holds one old post, however often it pauses', async () => {
    const { editor, undo, text } = await open(site().storage);
    const code = new CodeDraft(editor);
    for (const count of [2, 5, 3]) {
      code.type(p('a').repeat(count));
      await pass(300);
    }
    expect(editor.state.history.undo.flatMap(({ steps }) => steps)).toHaveLength(1);
    undo();
    expect(text().content).toBe(FIRST.content);
  });
});

describe('preferences', () => {
  async function keeping(stored) {
    const place = { get: vi.fn(async () => stored), set: vi.fn(async (next) => void (stored = next)) };
    const arrive = hold(place.get);
    const opened = await open(site().storage);
    detachments.push(keepPreferences(opened.editor, place));
    return { ...opened, place, arrive };
  }

  test('a late load does not undo a choice, and the choice does not wipe what was stored', async () => {
    const stored = {
      version: 1,
      keys: { find: ['F3'], help: ['F1'] },
      hasFixedToolbar: true,
      recentBlocks: ['a'],
    };
    const { editor, place, arrive } = await keeping(stored);
    editor.prefer({ keys: { find: ['F2'] }, recentBlocks: ['b'] });
    await pass();
    expect([place.set.mock.calls, editor.arePreferencesLoaded.get()]).toEqual([[], false]);
    arrive();
    await pass();
    const both = { keys: { find: ['F2'], help: ['F1'] }, hasFixedToolbar: true, recentBlocks: ['b', 'a'] };
    expect([editor.preferences.get(), await place.get()]).toMatchObject([both, both]);
    editor.prefer({ keys: {} });
    await pass();
    expect([(await place.get()).keys, editor.arePreferencesLoaded.get()]).toEqual([{}, true]);
  });

  test('those of a later version are left alone, with a message', async () => {
    const { editor, place, arrive, notices } = await keeping({ version: 2, hasFixedToolbar: true });
    arrive();
    editor.prefer({ recentBlocks: ['b'] });
    await pass();
    expect([editor.preferences.get().hasFixedToolbar, place.set.mock.calls]).toEqual([false, []]);
    expect(notices()).toEqual([expect.stringContaining('newer version')]);
  });
});
