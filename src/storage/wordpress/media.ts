import { isWebUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import type { MediaHost, MediaItem } from '../media.js';
import { StorageError } from '../storage.js';
import { captionOf } from './captions.js';
import type { Client } from './client.js';
import { bodyOf, errorOf, tooLarge, unreadable } from './errors.js';
import type { Reply } from './reply.js';
import { asFields, asList, asText, isId, toLine, withoutBlanks, type Fields } from './values.js';

const ROUTE = '/wp/v2/media';
const FIELDS = 'id,source_url,mime_type,title,alt_text,caption,description,media_details';
const PER_PAGE = 40;
const MEDIA_TYPES = /^(image|video|audio|text|application)$/;

function toItem(item: unknown): MediaItem | undefined {
  const { id, source_url, mime_type, title, alt_text, media_details } = asFields(item);
  const url = asText(source_url).replaceAll(' ', '%20');
  if (!isId(id) || !isWebUrl(url)) return undefined;
  const { width, height } = asFields(media_details);
  const details = withoutBlanks({
    mimeType: asText(mime_type),
    title: toLine(title),
    alt: toLine(alt_text),
    caption: captionOf(asFields(item)),
    width: Number(width),
    height: Number(height),
  });
  return { id, url, ...details };
}

/** A form, as only there does WordPress read a name that is not ASCII. Unlike a `FormData`, it has a size. */
function toForm(file: File): Blob {
  const boundary = `quoin${crypto.getRandomValues(new Uint32Array(4)).join('')}`;
  const name = file.name.replace(/["\\\r\n]/g, '-');
  const head = [
    `--${boundary}`,
    `Content-Disposition: form-data; name="file"; filename="${name}"`,
    `Content-Type: ${file.type || 'application/octet-stream'}`,
  ];
  return new Blob([`${head.join('\r\n')}\r\n\r\n`, file, `\r\n--${boundary}--\r\n`], {
    type: `multipart/form-data; boundary=${boundary}`,
  });
}

/** PHP drops a form that is over `post_max_size`, and a file that is over `upload_max_filesize`. */
const isOverLimit = ({ code = '', message = '' }: Reply) =>
  /^rest_upload_no_(data|content_disposition)$/.test(code) || message.includes('upload_max_filesize');

export function createMedia(client: Client): Required<Omit<MediaHost, 'resolve'>> {
  /** Captions as they were written come only in the `edit` context, which leaves out files that the user may not edit. */
  async function toItems(items: Fields[]): Promise<MediaItem[]> {
    const include = items.flatMap(({ id, caption }) => (isId(id) && toLine(caption) ? [id] : []));
    const written = new Map<unknown, Fields>();
    for (let start = 0; start < include.length; start += PER_PAGE) {
      const ids = include.slice(start, start + PER_PAGE).join(',');
      const query = { context: 'edit', include: ids, per_page: PER_PAGE, _fields: 'id,caption' };
      for (const item of asList((await client.send(ROUTE, query)).body).map(asFields))
        written.set(item.id, item);
    }
    return items.flatMap((item) => toItem({ ...item, ...written.get(item.id) }) ?? []);
  }

  async function listType(type: string | undefined, search: string, page: number) {
    const group = type?.replace(/\/\*$/, '');
    const isExact = group?.includes('/');
    if (group !== undefined && !isExact && !MEDIA_TYPES.test(group)) return { items: [], hasMore: false };
    const filter = isExact ? { mime_type: group } : { media_type: group };
    // By date, files that were uploaded together change places between pages.
    const query = {
      ...filter,
      orderby: 'id',
      search: search.trim() || undefined,
      per_page: PER_PAGE,
      _fields: FIELDS,
    };
    const { items, hasMore } = await client.page(ROUTE, query, page);
    // WordPress ignores a type that it does not know, and lists everything.
    const fits = (item: Fields) => !isExact || item.mime_type === group;
    return { items: items.filter(fits), hasMore: hasMore && items.every(fits) };
  }

  return {
    async upload(file, { signal, onProgress }) {
      if (file.size === 0) throw new StorageError('unavailable', __('The file is empty.', 'quoin'));
      const query = { _fields: FIELDS, _envelope: 1 };
      // The same request without the file finds a lost login or permission before a long wait. It also shows
      // that the address does not redirect, which a browser cannot be kept from following while it tells progress.
      const trial = { body: {}, signal };
      const verdict = await client.send(ROUTE, query, trial);
      if (verdict.status !== 400) throw errorOf(verdict);
      const isSilent = await client.isSpoiltByCookies(ROUTE, query, trial);

      const sending = { body: toForm(file), signal, onProgress: isSilent ? undefined : onProgress };
      const reply = await client.send(ROUTE, query, sending);
      if (isOverLimit(reply)) throw tooLarge();
      const item = toItem(bodyOf(reply));
      if (!item) throw unreadable();
      onProgress(1);
      return item;
    },

    async get(id) {
      if (!isId(id)) return undefined;
      const reply = await client.send(`${ROUTE}/${id}`, { _fields: FIELDS });
      if (reply.code === 'rest_post_invalid_id') return undefined;
      return (await toItems([asFields(bodyOf(reply))]))[0];
    },

    async list({ types, search, page }) {
      // WordPress filters by one type at a time.
      const wanted = types.length > 0 ? [...new Set(types)] : [undefined];
      const lists = await Promise.all(wanted.map((type) => listType(type, search, page)));
      const byId = new Map(lists.flatMap(({ items }) => items).map((item) => [item.id, item]));
      return {
        items: await toItems([...byId.values()]),
        hasMore: lists.some(({ hasMore }) => hasMore),
      };
    },
  };
}
