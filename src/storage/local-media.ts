import { __ } from '../i18n/index.js';
import { fitFile, readBytes } from './fit-file.js';
import type { MediaHost, MediaItem } from './media.js';
import { StorageError } from './storage.js';

const PAGE_SIZE = 20;

/** No `+`, which leaves out SVG and every other kind of XML. */
const SAFE_TYPE = /^((image|audio|video)\/[a-z\d.-]+|text\/vtt)$/;
const SCRIPTED_TYPE = /html|[+/]xml|script|pdf/;

export type MediaDetails = Pick<MediaItem, 'width' | 'height'> & { title: string; mimeType: string };

function refuse(message: string): never {
  throw new StorageError('forbidden', message);
}

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += 8192)
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 8192));
  return btoa(binary);
}

/** Also finds a file that is a picture only by its name. A server has nothing to decode it with. */
async function measure(picture: Blob) {
  if (!globalThis.createImageBitmap) return {};
  const bitmap = await createImageBitmap(picture).catch(() =>
    refuse(__('It could not be read as a picture.', 'quoin')),
  );
  const { width, height } = bitmap;
  bitmap.close();
  return { width, height };
}

/** A file as a `data:` URL, the one kind of address that needs no server and outlives the page. */
export async function readMedia(file: File, signal: AbortSignal): Promise<MediaDetails & { url: string }> {
  // Windows gives a caption track no type.
  const mimeType = file.type || (/\.vtt$/i.test(file.name) ? 'text/vtt' : '');
  if (!SAFE_TYPE.test(mimeType))
    refuse(
      SCRIPTED_TYPE.test(mimeType)
        ? __('This kind of file can run script, so it is not kept. Give its address instead.', 'quoin')
        : __('This kind of file cannot be kept in the post. Give its address instead.', 'quoin'),
    );
  const fitted = await fitFile(file.slice(0, file.size, mimeType), signal);
  const url = `data:${fitted.type};base64,${toBase64(await readBytes(fitted))}`;
  const size = mimeType.startsWith('image/') && (await measure(fitted));
  signal.throwIfAborted();
  return { url, mimeType: fitted.type, title: file.name, ...size };
}

const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** One page of the files that match, the latest first. `files` are in the order of their upload. */
export function findMedia<T extends MediaDetails>(
  files: readonly T[],
  { types, search, page }: Parameters<NonNullable<MediaHost['list']>>[0],
): { items: T[]; hasMore: boolean } {
  const words = fold(search).split(/\s+/);
  const found = files
    .filter(
      ({ mimeType, title }) =>
        (types.length === 0 || types.some((type) => `${mimeType}/`.startsWith(`${type}/`))) &&
        words.every((word) => fold(title).includes(word)),
    )
    .reverse();
  const end = page * PAGE_SIZE;
  return { items: found.slice(end - PAGE_SIZE, end), hasMore: found.length > end };
}
