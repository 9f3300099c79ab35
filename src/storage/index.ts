export { createBrowserDrafts } from './browser/drafts.js';
export { createBrowserStorage, type BrowserStorageOptions } from './browser/index.js';
export type { Draft, DraftStore } from './drafts.js';
export { exportPost, type ExportOptions } from './export-post.js';
export { importPost, type ImportOptions } from './import-post.js';
export type { MediaHost, MediaItem, UploadOptions } from './media.js';
export { createMemoryStorage, type MemoryContents } from './memory.js';
export {
  StorageError,
  type AutosaveResult,
  type ClassicMenu,
  type ClassicMenuItem,
  type PostLock,
  type PostKind,
  type RecordFields,
  type RecordKind,
  type SharedKind,
  type Storage,
  type StorageErrorCode,
  type StoredRecord,
} from './storage.js';
export { createWordPressStorage } from './wordpress/index.js';
export type { LoginSource, WordPressLogin, WordPressOptions } from './wordpress/options.js';
