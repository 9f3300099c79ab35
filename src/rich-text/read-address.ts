import { readTypedUrl } from '../html/typed-url.js';
import { isSafeMediaUrl, isSafeUrl, isWebUrl } from '../html/url.js';
import { sharedTranslator, type Translator } from '../i18n/translate.js';

/** What an address is for: to link to, to load a file from, or to embed a page of the web. */
export type AddressKind = 'link' | 'file' | 'page';

export type AddressReading = { url: string; error?: undefined } | { url?: undefined; error: string };

function readLink({ __ }: Translator, url: string | undefined, text: string): AddressReading {
  if (!text.trim()) return { error: __('Enter the address to link to.', 'quoin') };
  if (!isSafeUrl(url ?? text))
    return { error: __('This kind of address is not allowed. Use a web, email or phone address.', 'quoin') };
  if (url) return { url };
  return {
    error: __('This is not an address. Enter one such as example.com, ann@example.com or /about.', 'quoin'),
  };
}

function readFile({ __ }: Translator, url: string | undefined, text: string): AddressReading {
  if (!text.trim()) return { error: __('Enter the address of a file.', 'quoin') };
  if (/^\s*blob:/i.test(text))
    return {
      error: __('A blob: address lasts only as long as this page, so a post cannot keep it.', 'quoin'),
    };
  if (!url || /^[#?]/.test(url))
    return {
      error: __('This is not the address of a file. Enter one such as example.com/files/name.', 'quoin'),
    };
  if (isSafeMediaUrl(url) || /^ftp:/i.test(url)) return { url };
  return { error: __('This kind of address is not allowed. Use a web address.', 'quoin') };
}

function readPage({ __ }: Translator, url: string | undefined): AddressReading {
  if (url && isWebUrl(url)) return { url };
  return { error: __('Enter a web address, such as https://example.com/film.', 'quoin') };
}

/** The address that a field's text means, or why it cannot be used. The one that the post `had` is not read afresh. */
export function readAddress(
  text: string,
  kind: AddressKind,
  had?: string,
  i18n = sharedTranslator,
): AddressReading {
  const read = kind === 'link' ? readLink : kind === 'file' ? readFile : readPage;
  return read(i18n, text === had ? text : readTypedUrl(text), text);
}
