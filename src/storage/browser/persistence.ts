import { resultOf, type Database } from './database.js';

/** Firefox puts the question to the user, so it is not put often. The others may change their minds as a site is used. */
const ASK_AGAIN_MS = 30 * 24 * 60 * 60 * 1000;

interface Asked {
  time: number;
  wasRefused?: boolean;
}

/** Asks the browser not to clear the origin's data. Only the first refusal that a database meets is worth a warning. */
export async function askToPersist(database: Database): Promise<{ shouldWarn: boolean }> {
  if (await navigator.storage?.persisted()) return { shouldWarn: false };

  /** Says whether it changed anything. It is one transaction, so of two tabs only one does. */
  const note = (change: (asked: Asked) => Asked | false) =>
    database.write(['settings'], async (transaction) => {
      const settings = transaction.objectStore('settings');
      const next = change((await resultOf<Asked | undefined>(settings.get('persistence'))) ?? { time: 0 });
      return Boolean(next && settings.put(next, 'persistence'));
    });

  const time = Date.now();
  const isDue = await note((asked) => time - asked.time > ASK_AGAIN_MS && { ...asked, time });
  // A page on plain http has no way to ask, which comes to a refusal. jsdom has none either, and is no browser.
  const isRefused = isDue && 'isSecureContext' in globalThis && !(await navigator.storage?.persist());
  return {
    shouldWarn: isRefused && (await note((asked) => !asked.wasRefused && { time, wasRefused: true })),
  };
}
