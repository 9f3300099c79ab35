import { isRecord } from '../../blocks/json-value.js';
import type { BlockRenderProps } from '../../blocks/index.js';
import { getSupportedProps } from '../../blocks/supports/index.js';
import { escapeText, startTag } from '../../html/escape.js';
import { sanitizeHtml } from '../../html/sanitize.js';
import { textOfHtml } from '../../html/text.js';
import { isWebUrl, isSafeUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { combine } from '../button/appearance.js';
import { writeLook } from '../write-look.js';
import { getSearchAppearance, LENS, type SearchAttributes } from './appearance.js';
import metadata from './block.json' with { type: 'json' };

const ICON = `<svg width="24" height="24" viewBox="0 0 24 24" aria-hidden="true"><path d="${LENS}" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round"></path></svg>`;

/** A stored label as safe HTML and as plain text. One with no words would leave its control unnamed. */
function readWords(stored = '', container: string) {
  const html = sanitizeHtml(stored, container);
  const text = textOfHtml(html).trim();
  const fallback = __('Search', 'quoin');
  return text ? { html, text } : { html: escapeText(fallback), text: fallback };
}

function writeQuery(query: unknown): string {
  return Object.entries(isRecord(query) ? query : {})
    .filter(([name, value]) => name !== 's' && /^(?:string|number|boolean)$/.test(typeof value))
    .map(([name, value]) => startTag('input', { type: 'hidden', name, value: String(value) }))
    .join('');
}

/** A GET form. Where it leads is the host's to say, and never the post's. */
export function render({
  attributes,
  context,
  trustHtml,
  uniqueId,
}: BlockRenderProps<SearchAttributes>): string {
  const action = context['quoin/searchUrl'] ?? '/';
  if (
    typeof action !== 'string' ||
    !(isWebUrl(action) || (isSafeUrl(action) && !/^\s*[\w+.-]+:/.test(action)))
  )
    throw new TypeError('The context "quoin/searchUrl" must be a web address or a path.');
  const look = getSearchAppearance(attributes);
  const label = readWords(attributes.label, 'button');
  const words = readWords(attributes.buttonText, 'button');
  const id = `${uniqueId}-search`;
  const { anchor, placeholder, buttonUseIcon } = attributes;

  const form = {
    ...writeLook(combine(getSupportedProps(metadata, attributes), look.form)),
    ...(anchor && { id: anchor }),
    role: 'search',
    'aria-labelledby': `${id}-label`,
    method: 'get',
    action,
  };
  const button = {
    ...writeLook(look.button ?? {}),
    type: 'submit',
    ...(buttonUseIcon && { 'aria-label': words.text }),
  };
  return trustHtml(
    [
      startTag('form', form),
      `${startTag('label', { ...writeLook(look.label), id: `${id}-label`, for: id })}${label.html}</label>`,
      startTag('div', writeLook(look.row)),
      startTag('input', {
        ...writeLook(look.input),
        id,
        type: 'search',
        name: 's',
        required: '',
        ...(placeholder && { placeholder }),
      }),
      writeQuery(attributes.query),
      look.button ? `${startTag('button', button)}${buttonUseIcon ? ICON : words.html}</button>` : '',
      '</div></form>',
    ].join(''),
  );
}
