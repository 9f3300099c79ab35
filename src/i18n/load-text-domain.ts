import type { LocaleData } from './jed.js';
import { setLocaleData } from './locale-data.js';

/** Fetches a text domain's Jed JSON, as `() => import('./quoin-de.json')` does. */
export type TextDomainLoader = () => Promise<LocaleData | string>;

const requests = new Map<string, { load: TextDomainLoader; done: Promise<void> }>();

/**
 * Loads a text domain on demand. Callers that ask with the same loader while it runs share one request, and a slow
 * reply never replaces a later one. On failure it rejects, the text stays as it was, and the next call tries again.
 */
export function loadTextDomain(domain: string, load: TextDomainLoader): Promise<void> {
  const running = requests.get(domain);
  if (running?.load === load) return running.done;
  const isLatest = () => requests.get(domain)?.done === done;
  const done: Promise<void> = Promise.resolve()
    .then(load)
    .then((data) => void (isLatest() && setLocaleData(data, domain)))
    .finally(() => isLatest() && requests.delete(domain));
  requests.set(domain, { load, done });
  return done;
}
