export type { MediaHost, MediaItem, UploadOptions } from './media.js';
export { createMemoryStorage, type MemoryContents } from './memory.js';
export {
  StorageError,
  type ClassicMenu,
  type ClassicMenuItem,
  type RecordFields,
  type RecordKind,
  type Storage,
  type StoredRecord,
} from './storage.js';
