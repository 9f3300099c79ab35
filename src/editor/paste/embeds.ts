import type { Block, BlockRegistry } from '../../blocks/index.js';
import { escapeText, startTag } from '../../html/escape.js';
import { endOfElement, tokenize, type Attributes } from '../../html/tokenize.js';
import { isWebUrl } from '../../html/url.js';
import type { EditorController } from '../controller.js';
import { canInsert } from '../state/rules.js';
import { isEmptyParagraph } from '../state/text-blocks.js';
import { getBlock } from '../state/tree.js';

const EMBED = 'core/embed';

/** The embed that the raw transforms make of some HTML, which they do only for a provider that they know. */
function findKnown(registry: BlockRegistry, HTML: string): Block | undefined {
  return registry.rawHandler({ HTML }).find(({ name }) => name === EMBED);
}

const sourceOf = ({ src = '' }: Attributes) => src.trim().replace(/^\/\//, 'https://');

const fromFrame = (registry: BlockRegistry, src: string) =>
  findKnown(registry, `${startTag('iframe', { src })}</iframe>`);

/** HTML with each player of a known provider as a paragraph of its address, which outlasts cleaning. */
export function framesAsAddresses(registry: BlockRegistry, html: string): string {
  if (!/<iframe/i.test(html)) return html;
  const tokens = tokenize(html);
  let result = '';
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const isFrame = token?.type === 'open' && token.name === 'iframe' && !('hidden' in token.attributes);
    const url = isFrame && fromFrame(registry, sourceOf(token.attributes))?.attributes.url;
    if (typeof url === 'string') index = endOfElement(tokens, index);
    result += typeof url === 'string' ? `<p>${escapeText(url)}</p>` : token?.source;
  }
  return result;
}

/** The address of the frame that is all of some HTML, as in a site's "embed code". */
function findLoneFrame(html: string): string | undefined {
  if (!/^\s*(?:<meta[^>]*>\s*)?<iframe\s/i.test(html)) return undefined;
  const tokens = tokenize(html.trim());
  const index = tokens.findIndex((token) => token.type === 'open' && token.name === 'iframe');
  const frame = tokens[index];
  const isAlone = endOfElement(tokens, index) === tokens.length - 1;
  return frame?.type === 'open' && isAlone ? sourceOf(frame.attributes) : undefined;
}

/** The embed that a clipboard stands for: a frame by itself, or an address by itself in an empty paragraph. */
export function readEmbed(
  { state, settings }: EditorController,
  { html, text }: { html: string; text: string },
): Block | undefined {
  const { registry, tree, selection } = state;
  const clientId = selection?.start.clientId ?? '';
  if (!registry.getBlockType(EMBED) || !canInsert(state, EMBED, tree.places.get(clientId)?.parent ?? null))
    return undefined;
  const src = findLoneFrame(text) ?? findLoneFrame(html);
  if (src && isWebUrl(src)) return fromFrame(registry, src) ?? registry.createBlock(EMBED, { url: src });

  const url = text.trim();
  const host = getBlock(tree, clientId);
  const isEmpty = host && selection?.end.clientId === clientId && isEmptyParagraph(registry, host);
  // A copied picture or block may come with its address as the text.
  if (!isEmpty || !isWebUrl(url) || /<img\b|<!--\s+wp:/i.test(html)) return undefined;
  // With nothing to look it up in, an address of an unknown site is more use as a link.
  const unknown = settings.get().resolveEmbed && registry.createBlock(EMBED, { url });
  return findKnown(registry, `<p>${escapeText(url)}</p>`) ?? unknown;
}
