import { setAttribute } from '../../blocks/html/edit-tag.js';
import { applySplices, isElement } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import type { BlockRenderProps } from '../../blocks/types.js';
import { sanitizeForPublishing } from '../../html/sanitize.js';
import type { TableAttributes } from './save.js';

/** A table that is too wide scrolls in its figure, which keys can do in every browser only if it takes focus. */
export function render({ content, trustHtml }: BlockRenderProps<TableAttributes>): string {
  // The sanitiser drops a `tabindex`, so it runs first. If the host has turned it off, nothing is held aside.
  const html = trustHtml('') === '' ? content : sanitizeForPublishing(content);
  const figure = parseHtml(html).children.find(isElement);
  if (figure?.name !== 'figure' || 'tabindex' in figure.attribs) return content;
  return trustHtml(applySplices(html, setAttribute(figure, 'tabindex', '0')));
}
