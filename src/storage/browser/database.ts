import { __, sprintf } from '../../i18n/index.js';
import { StorageError } from '../storage.js';

/** Makes one version of a database from the one before. It may await only requests. docs/storage.md has the layouts. */
type Upgrade = (transaction: IDBTransaction) => unknown;

/** A request that waits behind another tab's blocked one gets no event at all. */
const OPEN_TIMEOUT_MS = 10_000;

export interface Database {
  read<T>(stores: string[], work: (transaction: IDBTransaction) => Promise<T>): Promise<T>;
  /** Resolves once the changes are on the disk. If `work` throws, nothing changes. It may await only requests. */
  write<T>(stores: string[], work: (transaction: IDBTransaction) => T | Promise<T>): Promise<T>;
}

export function resultOf<T>(request: IDBRequest): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result as T);
    request.onerror = () => reject(request.error);
  });
}

const nameOf = (error: unknown) => (error as Partial<Error> | null)?.name;

function explain(cause: unknown): StorageError {
  if (cause instanceof StorageError) return cause;
  const unavailable = (message: string) => new StorageError('unavailable', message, { cause });
  switch (nameOf(cause)) {
    case 'QuotaExceededError':
      return new StorageError(
        'full',
        __('This browser has no room left. Free some disk space, and try again.', 'quoin'),
        { cause },
      );
    case 'VersionError':
      return unavailable(
        __(
          'What this browser has stored belongs to a later version of the editor, and was left as it is. Copy any unsaved text, and reload the page.',
          'quoin',
        ),
      );
    case 'SecurityError':
    case 'InvalidStateError':
      return unavailable(
        __(
          'This browser does not let the page store anything. Allow site data, or leave private browsing.',
          'quoin',
        ),
      );
    default: {
      // translators: %s is the browser's own message.
      const message = __('This browser’s storage failed: %s', 'quoin');
      return unavailable(sprintf(message, (cause as Partial<Error> | null)?.message || String(cause)));
    }
  }
}

function open(name: string, upgrades: readonly Upgrade[]): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    if (!globalThis.indexedDB)
      throw new StorageError(
        'unavailable',
        __('Nothing can be stored here, as there is no IndexedDB.', 'quoin'),
      );
    const request = indexedDB.open(name, upgrades.length);
    const timer = setTimeout(() => {
      request.onsuccess = () => request.result.close();
      const message = __(
        'This browser’s storage does not answer. Close this site’s other tabs, and try again.',
        'quoin',
      );
      reject(new StorageError('unavailable', message));
    }, OPEN_TIMEOUT_MS);
    request.onupgradeneeded = ({ oldVersion }) => {
      // It has answered, and a large database may take a while.
      clearTimeout(timer);
      // The request itself would say only that it was aborted.
      request.onerror = (event) => event.preventDefault();
      finish(request.transaction as IDBTransaction, async (transaction) => {
        for (const upgrade of upgrades.slice(oldVersion)) await upgrade(transaction);
      }).then(() => (request.onerror = fail), reject);
    };
    request.onsuccess = () => {
      clearTimeout(timer);
      resolve(request.result);
    };
    function fail(event: Event) {
      // Firefox would also report it as an uncaught error.
      event.preventDefault();
      clearTimeout(timer);
      reject(request.error);
    }
    request.onerror = fail;
  });
}

async function finish<T>(transaction: IDBTransaction, work: (transaction: IDBTransaction) => T | Promise<T>) {
  const isCommitted = new Promise<boolean>((resolve) => {
    transaction.oncomplete = () => resolve(true);
    transaction.onabort = () => resolve(false);
  });
  let result: T;
  try {
    result = await work(transaction);
  } catch (error) {
    try {
      transaction.abort();
    } catch {
      // The browser has aborted it already.
    }
    await isCommitted;
    throw transaction.error ?? error;
  }
  // A full disk shows only now, after every request has succeeded.
  if (await isCommitted) return result;
  throw transaction.error ?? new DOMException(__('The connection was closed.', 'quoin'), 'AbortError');
}

/** Opens on first use, and again whenever the connection was lost. Its version is the number of `upgrades`. */
export function createDatabase(name: string, upgrades: readonly Upgrade[]): Database {
  let current: Promise<IDBDatabase> | undefined;

  function drop(connection: Promise<IDBDatabase>, database?: IDBDatabase) {
    if (current === connection) current = undefined;
    database?.close();
  }

  function connect() {
    const connection = open(name, upgrades);
    connection.then(
      // Held open, it would block the tab that is upgrading or deleting the database.
      (database) => (database.onversionchange = database.onclose = () => drop(connection, database)),
      () => drop(connection),
    );
    return connection;
  }

  async function run<T>(
    mode: IDBTransactionMode,
    stores: string[],
    work: (transaction: IDBTransaction) => T | Promise<T>,
    isRetry = false,
  ): Promise<T> {
    const connection = (current ??= connect());
    let database: IDBDatabase | undefined;
    let transaction: IDBTransaction | undefined;
    try {
      database = await connection;
      transaction = database.transaction(stores, mode, { durability: 'strict' });
      return await finish(transaction, work);
    } catch (cause) {
      const error = explain(cause);
      if (error.code !== 'unavailable') throw error;
      // Safari can lose a connection with no event, so one that has failed is not used again.
      drop(connection, database);
      if (database && !transaction && !isRetry) return run(mode, stores, work, true);
      throw error;
    }
  }

  return {
    read: (stores, work) => run('readonly', stores, work),
    write: (stores, work) => run('readwrite', stores, work),
  };
}
