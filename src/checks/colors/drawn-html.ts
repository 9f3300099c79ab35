import type { BlockAttributes } from '../../blocks/block.js';
import { isElement, type HtmlElement } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import { SLOT } from '../../blocks/html/slot.js';
import { getAt } from '../../blocks/json-value.js';
import { startTag } from '../../html/escape.js';
import { readOwnHtml } from '../own-html.js';
import type { CheckedBlock } from '../rule.js';
import { preset } from './values.js';

/** The style that a block's attributes give to the wrapper that a server writes for it. */
function styleOf(attributes: BlockAttributes): string {
  const { textColor, customTextColor, backgroundColor, customBackgroundColor, gradient, fontSize } =
    attributes;
  const own = (path: string) => getAt(attributes.style, path);
  return Object.entries({
    color: preset('color', textColor) || own('color.text') || customTextColor,
    'background-color': preset('color', backgroundColor) || own('color.background') || customBackgroundColor,
    'background-image': preset('gradient', gradient) || own('color.gradient'),
    // With none, its size is the site's to choose.
    'font-size':
      preset('font-size', fontSize) || own('typography.fontSize') || (attributes.level && 'unknown'),
  })
    .flatMap(([property, value]) => (value ? `${property}:${String(value)}` : []))
    .join(';');
}

/** The HTML that a block saves or, if it saves no element, a stand-in for the wrapper that it is published in. */
export function readDrawnHtml({ block, registry }: CheckedBlock): { root: HtmlElement; isSaved: boolean } {
  const { root } = readOwnHtml(block, registry);
  if (root.children.some(isElement) || root.html.replace(SLOT, '').trim()) return { root, isSaved: true };
  const style = styleOf(block.attributes);
  const isMenuItem = /^core\/navigation-(?:link|submenu)$/.test(block.name);
  // Such a block may as well be a picture, unless a colour was chosen for its text.
  const hasText = isMenuItem || (block.innerBlocks.length === 0 && /^(?:background-)?color:/.test(style));
  const html = `${startTag('div', { style })}${hasText ? 'a' : ''}${SLOT}</div>`;
  return { root: parseHtml(html), isSaved: false };
}
