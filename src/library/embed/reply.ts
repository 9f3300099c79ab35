import { isRecord } from '../../blocks/json-value.js';
import type { Embed } from '../../blocks/index.js';
import { classNames } from '../../components/class-names.js';
import { unreadElements } from '../../html/elements.js';
import { startTag } from '../../html/escape.js';
import { tokenize, type OpenTag, type Token } from '../../html/tokenize.js';
import { isSafeMediaUrl, isWebUrl } from '../../html/url.js';
import { __, sprintf } from '../../i18n/index.js';

/** A provider's reply, checked. With no `html` it is shown as a link. */
export interface Reply {
  type?: string;
  title?: string;
  provider?: string;
  html?: string;
  width?: number;
  height?: number;
  /** Whether it is one player or picture, which can be stretched to fill its frame. */
  fills?: boolean;
  /** The `https` address of the one frame that it consists of. */
  player?: string;
}

const toText = (value: unknown) => (typeof value === 'string' && value.trim()) || undefined;
const toPixels = (value: unknown) => (Number(value) >= 1 && Number(value) < 1e5 ? Number(value) : undefined);

/** The frame that is all that some HTML shows, whatever boxes and scripts come with it. */
function findPlayer(tokens: readonly Token[]): OpenTag | undefined {
  const [frame, ...others] = tokens.filter((token, index) => {
    const before = tokens[index - 1];
    if (token.type === 'open') return !/^(?:div|p|span|script)$/.test(token.name);
    const isUnread = before?.type === 'open' && unreadElements.has(before.name);
    return 'text' in token && token.text.trim() !== '' && !isUnread;
  });
  const isFrame = frame?.type === 'open' && frame.name === 'iframe' && !('srcdoc' in frame.attributes);
  return isFrame && others.length === 0 ? frame : undefined;
}

function toHttpsUrl(address = ''): string | undefined {
  const whole = address.trim().replace(/^\/\//, 'https://');
  return isWebUrl(whole) && /^https:/i.test(whole) ? new URL(whole).href : undefined;
}

export function readReply(embed: Embed | null | undefined): Reply | undefined {
  if (!isRecord(embed)) return undefined;
  const [type, title, src] = [embed.type, embed.title, embed.url].map(toText);
  const photo = type === 'photo' && src && isSafeMediaUrl(src) && startTag('img', { src, alt: title ?? '' });
  const html = photo || toText(embed.html);
  if (!html && !title) return undefined;
  const tokens = tokenize(html ?? '');
  const frame = findPlayer(tokens);
  const player = toHttpsUrl(frame?.attributes.src);
  const [first, ...others] = frame && player ? [frame] : tokens.filter((token) => token.type === 'open');
  return {
    type: /^(?:video|photo|rich|link)$/.test(type ?? '') ? type : undefined,
    title,
    provider: toText(embed.provider_name),
    html,
    width: toPixels(first?.attributes.width ?? embed.width),
    height: toPixels(first?.attributes.height ?? embed.height),
    fills: others.length === 0 && /^(?:iframe|img|video)$/.test(first?.name ?? ''),
    player,
  };
}

const RATIOS = ['21-9', '18-9', '16-9', '4-3', '1-1', '9-16', '1-2'];

/** A block's classes with those that WordPress's themes size a player by, if its shape is near one that they know. */
export function withRatioClasses(className = '', reply?: Reply): string | undefined {
  const shape = reply?.fills && reply.type !== 'photo' ? Number(reply.width) / Number(reply.height) : NaN;
  const ratio = RATIOS.find((name) => {
    const [width, height] = name.split('-');
    return Math.abs(shape / (Number(width) / Number(height)) - 1) < 0.05;
  });
  const kept = className.split(/\s+/).filter((name) => !/^wp-(?:embed-aspect-|has-aspect-ratio$)/.test(name));
  return classNames(...kept, ratio && `wp-embed-aspect-${ratio} wp-has-aspect-ratio`) || undefined;
}

export const hostOf = (url: string) => (URL.canParse(url) ? new URL(url).host.replace(/^www\./, '') : '');

const PAGE_STYLE =
  'html,body{height:100%;margin:0}body{font-family:system-ui,sans-serif}iframe,img{max-width:100%}';
const FILL_STYLE =
  'body>*{display:block;width:100%!important;height:100%!important;border:0;object-fit:contain}';

/**
 * What the frame round a provider's HTML needs, in the editor and when it is published. It has a `src` only for another
 * origin's player. Any other frame that kept its origin would have that of the page round it.
 */
export function describeFrame(url: string, reply: Reply, allowResponsive: boolean, siteUrl?: unknown) {
  const { title, provider, html, width, height, fills, player } = reply;
  const isOwn = [siteUrl, globalThis.location?.origin].some(
    (own) =>
      player && typeof own === 'string' && URL.canParse(own) && new URL(own).host === new URL(player).host,
  );
  const scales = fills && width && height;
  return {
    // translators: %s is the name of a site.
    title: title ?? sprintf(__('Embedded content from %s', 'quoin'), provider ?? hostOf(url)),
    src: isOwn ? undefined : player,
    page: `<!doctype html><meta name="referrer" content="no-referrer"><base target="_blank"><style>${PAGE_STYLE}${fills ? FILL_STYLE : ''}</style><body>${html}`,
    style: {
      width: width && !(scales && allowResponsive) ? `${width}px` : '100%',
      ...(scales ? { aspectRatio: `${width}/${height}` } : { height: `${height ?? 420}px` }),
    },
  };
}

/** Players such as YouTube's refuse to start for a site that they are not told. This tells them only its origin. */
export const PLAYER_REFERRER = 'strict-origin';
