import { vi } from 'vitest';
import { createMemoryStorage, StorageError } from '../../src/storage/index.js';
import { p } from './markup.js';

export const FIRST = { id: 1, title: 'First', content: p('one') };
export const SECOND = { id: 2, title: 'Second', content: p('two') };

/** A storage whose methods can be made to fail or wait. `memory` is the same site, as another user reaches it. */
export function site(contents = {}) {
  const posts = createMemoryStorage({ posts: [FIRST, SECOND], ...contents });
  const autosaves = new Map();
  // As for a published post, autosaves are kept beside the record.
  const memory = {
    ...posts,
    async autosave(kind, id, fields, revision) {
      if ((await posts.get(kind, id)).revision !== revision) throw new StorageError('conflict', 'Changed.');
      autosaves.set(`${id} ${revision}`, { ...fields, time: Date.now() });
      return {};
    },
    getAutosave: async (kind, id) => autosaves.get(`${id} ${(await posts.get(kind, id)).revision}`),
  };
  const spies = ['get', 'list', 'create', 'update', 'autosave'].map((name) => [name, vi.fn(memory[name])]);
  const storage = {
    ...memory,
    ...Object.fromEntries(spies),
    drafts: { ...memory.drafts, put: vi.fn(memory.drafts.put) },
  };
  return { storage, memory };
}

/** Makes the next call of a spy wait. Gives the function that lets it go on. */
export function hold(spy) {
  const original = spy.getMockImplementation();
  let release;
  const gate = new Promise((resolve) => (release = resolve));
  spy.mockImplementationOnce((...args) => gate.then(() => original(...args)));
  return release;
}

/** Has the next call of a spy take effect, and its reply go astray. */
export function loseReply(spy) {
  const original = spy.getMockImplementation();
  spy.mockImplementationOnce(async (...args) => {
    await original(...args);
    throw new Error('The connection was lost.');
  });
}
