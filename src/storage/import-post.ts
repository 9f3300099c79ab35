import { checkReadable } from '../blocks/check-readable.js';
import { decodeAnySize } from '../blocks/decode.js';
import { defaultRegistry } from '../blocks/default-registry.js';
import type { BlockRegistry, MarkupEncoding } from '../blocks/index.js';
import { checkSize, isPastSize } from '../blocks/limits.js';
import { __, sprintf } from '../i18n/index.js';
import { MAX_FILE_BYTES } from './fit-file.js';
import { withSignOfRefs } from './foreign-refs.js';
import { replaceInlineFiles, toFile, type InlineFile } from './inline-files.js';
import type { MediaHost } from './media.js';
import { StorageError, type Storage } from './storage.js';

export interface ImportOptions {
  /** Where the post is going. Its `media` may be given the post's files. */
  storage: Pick<Storage, 'media'>;
  /** The block types that will open the post. Default: the registered ones. */
  registry?: BlockRegistry;
  /** What the files are called in the library, with a number. Default: "File". */
  title?: string;
  /** The encoding of the bytes, as for `decodeMarkup`. Default: the one that they are found to have. */
  encoding?: string;
}

/** With its files, a post may be much larger than the parser's limit. A browser's longest string is not much more. */
const MAX_MEGABYTES = 500;

/** A larger one would be scaled down, and so not come back as it was. */
const isMovable = ({ base64 }: InlineFile) => base64.replace(/=+$/, '').length * 0.75 < MAX_FILE_BYTES + 1;

async function upload(media: MediaHost, inline: InlineFile, name: string) {
  try {
    const file = toFile(inline, name);
    return (await media.upload(file, { signal: new AbortController().signal, onProgress() {} })).url;
  } catch {
    // It stays in the post, which is refused if it is then too large.
    return inline.url;
  }
}

async function withFilesIn(media: MediaHost, markup: string, title: string): Promise<string> {
  const files = new Map<string, InlineFile>();
  replaceInlineFiles(markup, (file) => (isMovable(file) && files.set(file.url, file), ''));
  const addresses = new Map<string, string>();
  for (const file of files.values())
    addresses.set(file.url, await upload(media, file, `${title} ${addresses.size + 1}`));
  return replaceInlineFiles(markup, ({ url }) => addresses.get(url) ?? url);
}

/**
 * Makes a file from elsewhere into markup that can be saved in a storage. Its references are marked as another
 * site's, and its `data:` files go to a library that keeps files out of posts. Rejects, with the reason, if the post
 * could not be opened.
 */
export async function importPost(
  file: Uint8Array | string,
  {
    storage: { media },
    registry = defaultRegistry,
    title = __('File', 'quoin'),
    encoding: label,
  }: ImportOptions,
): Promise<{ content: string; encoding: MarkupEncoding }> {
  if (file.length > MAX_MEGABYTES * 2 ** 20) {
    // translators: %d is a number of megabytes.
    const message = __('The file is larger than the limit of %d MB.', 'quoin');
    throw new StorageError('too-large', sprintf(message, MAX_MEGABYTES));
  }
  const { text, encoding } =
    typeof file === 'string' ? { text: file, encoding: 'utf-8' as const } : decodeAnySize(file, label);
  // First, so that a file which is refused leaves nothing in the library.
  checkReadable(
    replaceInlineFiles(text, (inline) => (isMovable(inline) ? '' : inline.url)),
    registry.getBlockType,
  );
  const isMoving = media && (media.resolve || isPastSize(text.length));
  const content = withSignOfRefs(isMoving ? await withFilesIn(media, text, title) : text, -1);
  checkSize(content.length);
  return { content, encoding };
}
