import { sanitizeForEditor } from '../../html/sanitize.js';

/** Stored HTML that runs nothing and leads nowhere, or nothing at all if it would show nothing. */
export function toInertHtml(html: string): string {
  // The sanitiser escapes every other `<` and `"`, so these patterns can match only its own tags.
  const safe = sanitizeForEditor(html).replace(/(<a\b[^>]*?) href="[^"]*"/g, '$1');
  const showsSomething =
    /<(img|video|audio|hr|svg|math)\b/.test(safe) || /\S/.test(safe.replace(/<[^>]*>|&nbsp;/g, ''));
  return showsSomething ? safe : '';
}
