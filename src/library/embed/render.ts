import { applySplices, isElement, isText, type HtmlNode } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import type { BlockRenderProps, EmbedResolver } from '../../blocks/index.js';
import { escapeText, startTag } from '../../html/escape.js';
import { isWebUrl } from '../../html/url.js';
import { writeLook } from '../write-look.js';
import { describeFrame, readReply, type Reply } from './reply.js';
import type { EmbedAttributes } from './save.js';

/** Never `allow-same-origin`: with it, a frame whose page is given inline has the origin of the page round it. */
const SANDBOX = 'allow-scripts allow-popups allow-popups-to-escape-sandbox allow-presentation';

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

function writeFrame(url: string, reply: Reply, allowResponsive: boolean): string {
  const { title, page, style } = describeFrame(url, reply, allowResponsive);
  const look = writeLook({ className: 'wp-block-embed__frame', style });
  const frame = { ...look, title, sandbox: SANDBOX, allow: 'fullscreen *', loading: 'lazy', srcdoc: page };
  return `${startTag('iframe', frame)}</iframe>`;
}

/** The saved figure, with a frame or else a link in the place of its address. */
export async function render({ attributes, content, sources, trustHtml }: BlockRenderProps<EmbedAttributes>) {
  const url = attributes.url?.trim() ?? '';
  const [address] = isWebUrl(url) ? findAddress(parseHtml(content), url) : [];
  if (!address) return content;
  const reply = await lookUp(url, sources.resolveEmbed);
  const text = reply?.html
    ? trustHtml(writeFrame(url, reply, attributes.allowResponsive))
    : `${startTag('a', { class: 'wp-block-embed__link', href: url })}${escapeText(reply?.title ?? url)}</a>`;
  return applySplices(content, [{ start: address.start, end: address.end, text }]);
}
