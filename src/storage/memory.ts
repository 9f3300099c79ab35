import { __ } from '../i18n/index.js';
import {
  StorageError,
  type ClassicMenu,
  type RecordFields,
  type RecordKind,
  type Storage,
  type StoredRecord,
} from './storage.js';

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

  function put(kind: RecordKind, record: StoredRecord) {
    tables[kind].set(record.id, record);
    return { ...record };
  }

  return {
    list: async (kind) => [...tables[kind].values()].map((record) => ({ ...record })),
    get: async (kind, id) => structuredClone(tables[kind].get(id)),
    create: async (kind, { title, content }) => put(kind, { id: ++lastId, title, content, revision: '1' }),
    async update(kind, id, changes, revision) {
      const stored = tables[kind].get(id);
      if (!stored) throw new StorageError('missing', __('It has been deleted.', 'quoin'));
      if (revision !== undefined && revision !== stored.revision)
        throw new StorageError('conflict', __('It has been changed elsewhere since you opened it.', 'quoin'));
      const { title = stored.title, content = stored.content } = changes;
      return put(kind, { id, title, content, revision: String(Number(stored.revision) + 1) });
    },
    listClassicMenus: async () => structuredClone([...classicMenus]),
  };
}
