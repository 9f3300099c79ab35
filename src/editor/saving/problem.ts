import { __ } from '../../i18n/index.js';
import type { RecordFields, StorageErrorCode, StoredRecord } from '../../storage/index.js';
import { describeCause } from '../describe-cause.js';

/** Why the storage does not have the post as it stands. */
export interface Problem {
  code: StorageErrorCode;
  message: string;
  /** What found it. A `check` is the look that is taken when the tab gets focus. */
  during: 'save' | 'autosave' | 'check';
  /** In a conflict, the other version, if it could be read. */
  theirs?: StoredRecord;
}

/** An adapter may have its own copy of `StorageError`, or throw anything at all. */
export function toProblem(error: unknown, during: Problem['during']): Problem {
  const { code, theirs } = (error ?? {}) as Partial<Problem>;
  const codes = ['missing', 'forbidden', 'conflict', 'locked', 'unauthenticated', 'too-large', 'full'];
  return {
    code: code && codes.includes(code) ? code : 'unavailable',
    message: describeCause(error),
    during,
    theirs,
  };
}

export const isSame = (a: RecordFields, b: RecordFields | undefined) =>
  a.title === b?.title && a.content === b.content;

export const fieldsOf = ({ title, content }: RecordFields): RecordFields => ({ title, content });

const GIVE_UP_MS = 30_000;

/** Rejects if there is no answer in time, so that a request that hangs does not hold up all that follow. */
export function inTime<T>(request: T | Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(__('No answer came in time.', 'quoin'))), GIVE_UP_MS);
    void Promise.resolve(request)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
