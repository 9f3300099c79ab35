import { changedElsewhere, deleted } from './record-errors.js';
import type { RecordFields, StoredRecord } from './storage.js';

/** The fields of a record after an update, if the update may go ahead. */
export function revise(
  stored: StoredRecord | undefined,
  changes: Partial<RecordFields>,
  revision: string | undefined,
): RecordFields {
  if (!stored) throw deleted();
  if (revision !== undefined && revision !== stored.revision) throw changedElsewhere();
  const { title = stored.title, content = stored.content } = changes;
  return { title, content };
}
