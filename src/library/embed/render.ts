import { applySplices, isElement, isText, type HtmlNode } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import type { BlockRenderProps, EmbedResolver } from '../../blocks/index.js';
import { escapeText, startTag } from '../../html/escape.js';
import type { Attributes } from '../../html/tokenize.js';
import { isWebUrl } from '../../html/url.js';
import { writeLook } from '../write-look.js';
import { describeFrame, PLAYER_REFERRER, readReply, type Reply } from './reply.js';
import type { EmbedAttributes } from './save.js';

const SANDBOX = 'allow-scripts allow-popups allow-popups-to-escape-sandbox allow-presentation';
const PLAYER_FEATURES =
  'autoplay; clipboard-write; encrypted-media; fullscreen; picture-in-picture; web-share';

function findAddress(node: HtmlNode, url: string): HtmlNode[] {
  if (isElement(node)) return node.children.flatMap((child) => findAddress(child, url));
  return isText(node) && node.data.trim() === url ? [node] : [];
}

async function lookUp(url: string, resolveEmbed?: EmbedResolver): Promise<Reply | undefined> {
  try {
    return readReply(await resolveEmbed?.(url));
  } catch {
    // A provider that is down must not take the whole post with it. Readers get the link.
    return undefined;
  }
}

function writeFrame(url: string, reply: Reply, allowResponsive: boolean, siteUrl: unknown): string {
  const { title, src, page, style } = describeFrame(url, reply, allowResponsive, siteUrl);
  const look = writeLook({ className: 'wp-block-embed__frame', style });
  const source: Attributes = src
    ? {
        sandbox: `${SANDBOX} allow-same-origin`,
        allow: PLAYER_FEATURES,
        referrerpolicy: PLAYER_REFERRER,
        src,
      }
    : { sandbox: SANDBOX, allow: 'fullscreen *', srcdoc: page };
  const frame = { ...look, title, loading: 'lazy', ...source };
  return `${startTag('iframe', frame)}</iframe>`;
}

/** The saved figure, with a frame or else a link in the place of its address. */
export async function render({
  attributes,
  content,
  context,
  sources,
  trustHtml,
}: BlockRenderProps<EmbedAttributes>) {
  const url = attributes.url?.trim() ?? '';
  const [address] = isWebUrl(url) ? findAddress(parseHtml(content), url) : [];
  if (!address) return content;
  const reply = await lookUp(url, sources.resolveEmbed);
  const text = reply?.html
    ? trustHtml(writeFrame(url, reply, attributes.allowResponsive, context['quoin/siteUrl']))
    : `${startTag('a', { class: 'wp-block-embed__link', href: url })}${escapeText(reply?.title ?? url)}</a>`;
  return applySplices(content, [{ start: address.start, end: address.end, text }]);
}
