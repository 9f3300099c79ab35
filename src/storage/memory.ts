import { copyJson } from '../blocks/json-value.js';
import type { Draft, DraftStore } from './drafts.js';
import { findMedia, readMedia, type MediaDetails } from './local-media.js';
import type { MediaHost } from './media.js';
import { revise } from './revise.js';
import type { ClassicMenu, RecordFields, RecordKind, Storage, StoredRecord } from './storage.js';

export interface MemoryContents {
  /** Posts to start with. Default: none. */
  posts?: readonly (RecordFields & { id: number })[];
  /** Pages to start with. Default: none. */
  pages?: readonly (RecordFields & { id: number })[];
  /** Reusable blocks to start with. Default: none. */
  blocks?: readonly (RecordFields & { id: number })[];
  /** Menus to start with. Default: none. */
  menus?: readonly (RecordFields & { id: number })[];
  /** Default: none. */
  classicMenus?: readonly ClassicMenu[];
}

function createMemoryDrafts(): DraftStore {
  let rows: { post: string; draft: Draft }[] = [];
  const without = (post: string, key: string) =>
    rows.filter((row) => row.post !== post || row.draft.key !== key);
  return {
    list: async (post) =>
      rows
        .filter((row) => row.post === post)
        .map(({ draft }) => ({ ...draft }))
        .sort((a, b) => b.time - a.time),
    put: async (post, { ...draft }) => void (rows = [...without(post, draft.key), { post, draft }]),
    remove: async (post, key) => void (rows = without(post, key)),
  };
}

function createMemoryMedia(): MediaHost {
  const files: (MediaDetails & { id: number; url: string })[] = [];
  return {
    async upload(file, { signal }) {
      const item = { ...(await readMedia(file, signal)), id: files.length + 1 };
      files.push(item);
      return { ...item };
    },
    get: async (id) => copyJson(files[id - 1]),
    list: async (query) => copyJson(findMedia(files, query)),
  };
}

/** A storage that lasts as long as the page. */
export function createMemoryStorage({
  posts = [],
  pages = [],
  blocks = [],
  menus = [],
  classicMenus = [],
}: MemoryContents = {}): Storage {
  const toTable = (records: typeof blocks) =>
    new Map(records.map(({ id, title, content }) => [id, { id, title, content, revision: '1' }]));
  const tables: Record<RecordKind, Map<number, StoredRecord>> = {
    post: toTable(posts),
    page: toTable(pages),
    block: toTable(blocks),
    menu: toTable(menus),
  };
  let lastId = [...posts, ...pages, ...blocks, ...menus].reduce((last, { id }) => Math.max(last, id), 0);
  let preferences: object | undefined;

  function put(kind: RecordKind, record: StoredRecord) {
    tables[kind].set(record.id, record);
    return { ...record };
  }

  const update: Storage['update'] = async (kind, id, changes, revision) => {
    const stored = tables[kind].get(id);
    const fields = revise(stored, changes, revision);
    return put(kind, { id, ...fields, revision: String(Number(stored?.revision) + 1) });
  };

  return {
    list: async (kind) => [...tables[kind].values()].map((record) => ({ ...record })),
    get: async (kind, id) => copyJson(tables[kind].get(id)),
    create: async (kind, { title, content }) => put(kind, { id: ++lastId, title, content, revision: '1' }),
    update,
    autosave: async (kind, id, fields, revision) => ({ record: await update(kind, id, fields, revision) }),
    listClassicMenus: async () => copyJson([...classicMenus]),
    drafts: createMemoryDrafts(),
    preferences: {
      get: async () => copyJson(preferences),
      set: async (next) => void (preferences = copyJson(next)),
    },
    media: createMemoryMedia(),
  };
}
