import type { BlockTransforms, RawNode } from '../../blocks/index.js';
import { escapeText, startTag } from '../../html/escape.js';
import { isSafeUrl } from '../../html/url.js';
import { attributesOfAddress, pageOfPlayer, providerOf } from './providers.js';
import type { EmbedAttributes } from './save.js';

/** The item of a known provider that an element is: its player, or a paragraph of its address. */
function findAddress(node: RawNode): string | undefined {
  if (node.nodeName === 'IFRAME') return pageOfPlayer(node.getAttribute('src') ?? '');
  if (node.nodeName !== 'P') return undefined;
  const text = node.textContent.trim();
  const [only, other] = node.children;
  if (!text) return only && !other ? findAddress(only) : undefined;
  // An address that was made a link is meant as one.
  return !only && providerOf(text) ? text : undefined;
}

/** The text of a paragraph that links to what was embedded, with the caption on a second line. */
export function toLink({ url = '', caption }: EmbedAttributes): string {
  const text = escapeText(url);
  const link = url && isSafeUrl(url) ? `${startTag('a', { href: url })}${text}</a>` : text;
  return [link, caption].filter(Boolean).join('<br>');
}

export const transforms: BlockTransforms<EmbedAttributes> = {
  from: [
    {
      type: 'raw',
      priority: 5,
      isMatch: (node) => findAddress(node) !== undefined,
      transform(node) {
        return this.createBlock('core/embed', attributesOfAddress(findAddress(node) ?? ''));
      },
    },
  ],
  to: [
    {
      type: 'block',
      blocks: ['core/paragraph'],
      isMatch: ({ url }) => Boolean(url),
      transform(attributes) {
        return this.createBlock('core/paragraph', { content: toLink(attributes) });
      },
    },
  ],
};
