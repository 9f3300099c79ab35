import { __ } from '../i18n/index.js';
import { StorageError, type RecordFields, type StoredRecord } from './storage.js';

/** The fields of a record after an update, if the update may go ahead. */
export function revise(
  stored: StoredRecord | undefined,
  changes: Partial<RecordFields>,
  revision: string | undefined,
): RecordFields {
  if (!stored) throw new StorageError('missing', __('It has been deleted.', 'quoin'));
  if (revision !== undefined && revision !== stored.revision)
    throw new StorageError('conflict', __('It has been changed elsewhere since you opened it.', 'quoin'));
  const { title = stored.title, content = stored.content } = changes;
  return { title, content };
}
