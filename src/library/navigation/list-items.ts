import { isElement, outerHtml } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';

/** Rendered blocks as the items of a list. Whatever is not an item already, such as a search form, is put in one. */
export function toListItems(html: string): string {
  return parseHtml(html)
    .children.map((node) => {
      const text = outerHtml(node).trim();
      return !text || (isElement(node) && node.name === 'li')
        ? text
        : `<li class="wp-block-navigation-item">${text}</li>`;
    })
    .join('');
}
