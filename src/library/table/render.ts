import { setAttribute } from '../../blocks/html/edit-tag.js';
import { applySplices, isElement } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import type { BlockRenderProps } from '../../blocks/types.js';
import type { TableAttributes } from './save.js';

/** A table that is too wide scrolls in its figure, which keys can do in every browser only if it takes focus. */
export function render({ content }: BlockRenderProps<TableAttributes>): string {
  const figure = parseHtml(content).children.find(isElement);
  if (figure?.name !== 'figure' || 'tabindex' in figure.attribs) return content;
  return applySplices(content, setAttribute(figure, 'tabindex', '0'));
}
