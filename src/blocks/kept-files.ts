import { isSafeMediaUrl } from '../html/url.js';
import { sprintf } from '../i18n/sprintf.js';
import { __ } from '../i18n/translate.js';
import type { Sources } from './sources.js';

/** Gives an address that a browser can load for a `quoin-file:` one, or nothing if there is no such file. */
export type FileResolver = (address: string) => string | undefined | Promise<string | undefined>;

/** Begins the address of a file that a media host keeps, and that has no address on the web. */
export const KEPT_FILE = 'quoin-file:';

// Only as the value of an attribute, of JSON or of `url()`: in a sentence it is text.
const ADDRESS = /(?<=(?:[=:] ?["']|url\((?:["']|&quot;|&#0?39;|&#x27;|\\u0022)?))quoin-file:[\w.-]+/g;

export const findKeptFiles = (text: string): string[] =>
  text.includes(KEPT_FILE) ? [...new Set(text.match(ADDRESS))] : [];

/** With no storage to ask it throws, as the file would be missing from the result and nobody would know. */
export const resolverIn =
  (storage: Sources['storage']): FileResolver =>
  (address) => {
    if (storage?.media?.resolve) return storage.media.resolve(address);
    // translators: %s is an address.
    const message = __(
      'The file %s is kept in a browser. Give the storage that has it, or use a download of the post.',
      'quoin',
    );
    throw new Error(sprintf(message, address));
  };

/** Leaves nothing that could end the attribute, the JSON string or the `url()` that it is put in. */
const escapeAddress = (url: string) =>
  url.replace(/[\s"'()<>\\]/g, (mark) =>
    /['()]/.test(mark) ? `%${mark.charCodeAt(0).toString(16)}` : encodeURIComponent(mark),
  );

/** Markup, HTML or CSS with the real addresses of its kept files. One that is missing stays as it is. */
export async function resolveKeptFiles(text: string, resolve: FileResolver): Promise<string> {
  const urls = new Map<string, string>();
  await Promise.all(
    findKeptFiles(text).map(async (address) => {
      const url = await resolve(address);
      if (url && isSafeMediaUrl(url)) urls.set(address, escapeAddress(url));
    }),
  );
  return urls.size > 0 ? text.replace(ADDRESS, (address) => urls.get(address) ?? address) : text;
}
