import { isRecord } from '../../blocks/json-value.js';
import { __, sprintf } from '../../i18n/index.js';
import type { Storage } from '../../storage/index.js';
import type { EditorController } from '../controller.js';
import { describeCause } from '../describe-cause.js';
import { readPreferences, type EditorPreferences } from '../preferences.js';
import { inTime } from './problem.js';

type Entries = Record<string, unknown>;

/** Makes in `stored` the changes that lead from `before` to `after`, and leaves the rest of it alone. */
function carryOver(stored: Entries, before: Entries, after: Entries): Entries {
  const merged = new Map(Object.entries(stored));
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const [kept, was, now] = [merged.get(key), before[key], after[key]];
    if (was === now) continue;
    if (now === undefined) merged.delete(key);
    else if (isRecord(kept) && isRecord(was) && isRecord(now)) merged.set(key, carryOver(kept, was, now));
    else if (key === 'recentBlocks' && Array.isArray(kept) && Array.isArray(was) && Array.isArray(now))
      merged.set(key, [...new Set([...now, ...kept.filter((name) => !was.includes(name))])]);
    else merged.set(key, now);
  }
  return Object.fromEntries(merged);
}

/**
 * Loads an editor's preferences, and stores each change. A change is laid over what is stored at that moment, so
 * neither a late load nor another tab undoes a choice. Gives a function that stops it.
 */
export function keepPreferences(
  editor: EditorController,
  place: NonNullable<Storage['preferences']>,
): () => void {
  const { preferences, arePreferencesLoaded } = editor;
  /** The preferences without the choices that are still to be stored. */
  let synced = preferences.get();
  let isStopped = false;
  let hasWarned = false;

  async function read(): Promise<Entries> {
    const stored = await inTime(place.get());
    if (!isRecord(stored)) return {};
    if (typeof stored.version === 'number' && stored.version > synced.version)
      throw new Error(
        __('They were stored by a newer version of the editor, and are left as they are.', 'quoin'),
      );
    return stored;
  }

  const withChoices = (stored: Entries, chosen: EditorPreferences) =>
    carryOver({ ...synced, ...stored }, { ...synced }, { ...chosen });

  function warn(error: unknown) {
    if (isStopped || hasWarned) return;
    hasWarned = true;
    // translators: %s is a sentence that gives the reason.
    const message = __('Your preferences are not being kept. %s', 'quoin');
    editor.notify(sprintf(message, describeCause(error)), { status: 'warning' });
  }

  async function load() {
    const stored = await read();
    if (isStopped) return;
    const chosen = preferences.get();
    const merged = readPreferences(withChoices(stored, chosen));
    synced = chosen === synced ? merged : readPreferences({ ...synced, ...stored });
    preferences.set(merged);
  }

  async function write() {
    if (preferences.get() === synced) return;
    const stored = await read();
    const chosen = preferences.get();
    await inTime(place.set(withChoices(stored, chosen)));
    synced = chosen;
  }

  arePreferencesLoaded.set(false);
  let queue: Promise<void> = load()
    .catch(warn)
    .then(() => void (isStopped || arePreferencesLoaded.set(true)));
  const stop = preferences.subscribe(() => (queue = queue.then(write).catch(warn)));
  return () => {
    isStopped = true;
    stop();
  };
}
