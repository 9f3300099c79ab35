import { isSafeMediaUrl, isSafeUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';

/** Why a post cannot keep an address, if it cannot. */
export function describeBadAddress(url: unknown): string | undefined {
  if (typeof url !== 'string' || !url.trim()) return __('No address was given for it.', 'quoin');
  if (/^[\0-\x20\s]*blob:/i.test(url))
    return __('A blob: address lasts only as long as this page, so a post cannot keep it.', 'quoin');
  if (isSafeMediaUrl(url) || isSafeUrl(url)) return undefined;
  return __('This kind of address is not allowed. Use a web address.', 'quoin');
}
