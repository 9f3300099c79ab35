import { gunzipSync } from 'node:zlib';
import { isTag, type ParentNode } from 'domhandler';
import { DomUtils, parseDocument } from 'htmlparser2';
import { isAddress } from './config.js';
import { DOWNLOAD, isFile, LOGS_OUT, looksLikeLogout, pastPages, type LeftOut } from './links.js';

/** The most that the sitemap protocol allows, once unpacked. */
const MOST_BYTES = 50 * 1024 * 1024;
const TOO_LARGE = 'It is larger than the 50 MB that a sitemap may be.';

const MOST_SITEMAPS = 50;

export interface Sitemap {
  isIndex: boolean;
  addresses: string[];
}

export const mayBeSitemap = (path: string) => /\.(xml|gz)$|sitemap[^/]*\/?$/i.test(path);

async function readAll(stream: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    if ((size += chunk.length) > MOST_BYTES) throw new Error(TOO_LARGE);
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_BYTES });
  } catch (error) {
    throw new Error(error instanceof RangeError ? TOO_LARGE : 'Its gzip data is damaged.', { cause: error });
  }
}

/** Reads a sitemap or an index of them, gzipped or not. Gives nothing for anything else. */
export async function readSitemap(stream: AsyncIterable<Uint8Array>): Promise<Sitemap | undefined> {
  const bytes = await readAll(stream);
  const xml = bytes.toString(bytes[0] === 0xff ? 'utf16le' : 'utf8');
  const within = (parent: ParentNode, name: RegExp) =>
    parent.children.filter(isTag).filter((child) => name.test(child.name.replace(/.*:/, '')));
  const [root] = within(parseDocument(xml, { xmlMode: true }), /^(urlset|sitemapindex)$/);
  if (!root) return undefined;
  // A picture's or a video's own `loc` lies deeper.
  const places = within(root, /^(url|sitemap)$/).flatMap((entry) => within(entry, /^loc$/));
  return {
    isIndex: root.name.endsWith('index'),
    addresses: places.map((place) => DomUtils.textContent(place).trim()),
  };
}

interface Listing {
  /** Fetches one of an index's sitemaps. */
  fetch(url: URL): Promise<Sitemap | undefined>;
  /** Gives where a listed address is to be audited, or nothing if it is of another site. */
  place(url: URL): URL | undefined;
  isWanted(url: URL): boolean;
  maxPages: number;
  leftOut: LeftOut;
}

/** The pages of a sitemap, or of all those in an index. */
export async function listPages(
  first: Sitemap,
  { fetch, place, isWanted, maxPages, leftOut }: Listing,
): Promise<URL[]> {
  const pages = new Map<string, URL>();
  const fetched = new Set<string>();
  async function read({ isIndex, addresses }: Sitemap) {
    for (const address of addresses) {
      const url = isAddress(address) ? place(new URL(address)) : undefined;
      if (!url) leftOut.add(isAddress(address) ? 'on another origin' : 'with no whole address', address);
      else if (!isIndex && (pages.has(url.href) || !isWanted(url))) continue;
      else if (pages.size === maxPages) leftOut.add(pastPages(maxPages), url);
      else if (isIndex && fetched.size === MOST_SITEMAPS)
        leftOut.add(`past the limit of ${MOST_SITEMAPS} sitemaps`, url);
      else if (isIndex) {
        if (fetched.has(url.href)) continue;
        fetched.add(url.href);
        const inner = await fetch(url).catch(({ message }: Error) => message);
        if (typeof inner !== 'object')
          throw new Error(`It lists ${url.href}, which cannot be read. ${inner ?? 'It is not a sitemap.'}`);
        await read(inner);
      } else if (isFile(url)) leftOut.add(DOWNLOAD, url);
      else if (looksLikeLogout(url)) leftOut.add(LOGS_OUT, url);
      else pages.set(url.href, url);
    }
  }
  await read(first);
  return [...pages.values()];
}
