import { STYLE_URL } from './safe-style.js';
import type { Attributes } from './tokenize.js';
import { namesHost } from './url.js';

// An editor's address can name a private host or a draft. A post's author chooses whose media it asks for.

const quoted = (url: string) => `"${url.replace(/["\\\s]/g, encodeURIComponent)}"`;
const unreferred = (url: string) => `url(${quoted(url)} referrer-policy(no-referrer))`;

/** An address as a CSS picture, asked for with no referrer unless this is a browser that would then not show it. */
export function toPrivateImage(url: string): string {
  const isPrivate = namesHost(url) && globalThis.CSS?.supports?.('background', unreferred('a')) !== false;
  return isPrivate ? unreferred(url) : `url(${quoted(url)})`;
}

/** The same for each picture that a style names. */
export function styleWithoutReferrer(style: string): string {
  return style.replace(STYLE_URL, (all, ...found: (string | undefined)[]) => {
    const url = found[0] ?? found[1] ?? found[2] ?? '';
    return namesHost(url) ? toPrivateImage(url) : all;
  });
}

/** A frame's page, for a video: only a page can say that its videos send no referrer. */
export const PRIVATE_PAGE = '<!doctype html><meta name="referrer" content="no-referrer">';

/** With this for a poster, a video that has loaded nothing shows its background. */
export const CLEAR_POSTER =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='640' height='360'/%3E";

/** A video's poster as its background, since a poster is always asked for with a referrer. */
export const toPosterBackground = (url: string) => `${toPrivateImage(url)} center / contain no-repeat #000`;

/** An element's safe attributes, changed so that showing it sends no referrer to another site. */
export function withoutReferrer(element: string, safe: Attributes): Attributes {
  const attributes = { ...safe };
  const { src, poster = '' } = safe;
  if (element === 'img') attributes.referrerpolicy = 'no-referrer';
  // Other elements have no such attribute. A player asks for nothing until it is played.
  if ((element === 'video' || element === 'audio') && (!src || namesHost(src))) attributes.preload = 'none';
  if (namesHost(poster)) {
    attributes.poster = CLEAR_POSTER;
    attributes.style = [safe.style, `background:${toPosterBackground(poster)}`].filter(Boolean).join(';');
  }
  if (element === 'image' && namesHost(safe.href ?? '')) delete attributes.href;
  if (attributes.style) attributes.style = styleWithoutReferrer(attributes.style);
  return attributes;
}
