import { __, sprintf } from '../i18n/index.js';
import { isAnimation } from './animation.js';
import { StorageError } from './storage.js';

/** With no server, a file goes whole into a download or a published page, and may be in the post itself. */
const MAX_MEGABYTES = 2;
export const MAX_FILE_BYTES = MAX_MEGABYTES * 2 ** 20;
const MAX_PICTURE_MEGABYTES = 50;
const LONG_SIDE = 2560;
/** A panorama, or a screenshot of a long page, may be longer so as to stay this wide. */
const SHORT_SIDE = 1280;
/** The longest side that WebP can hold. */
const LONGEST_SIDE = 16_383;
const QUALITY = 0.85;

function tooLarge(megabytes: number): StorageError {
  // translators: %d is a number of megabytes.
  const message = __('It is larger than %d MB. Choose a smaller file, or give its address.', 'quoin');
  return new StorageError('too-large', sprintf(message, megabytes));
}

export const readBytes = async (file: Blob): Promise<Uint8Array> =>
  new Uint8Array(
    await file.arrayBuffer().catch((cause: unknown) => {
      throw new StorageError('unavailable', __('It could not be read.', 'quoin'), { cause });
    }),
  );

function isOpaque({ data }: ImageData): boolean {
  for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha] !== 255) return false;
  return true;
}

async function redraw(picture: ImageBitmap, scale: number): Promise<Blob> {
  const scaled = (side: number) => Math.max(1, Math.round(side * scale));
  const [width, height] = [scaled(picture.width), scaled(picture.height)];
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw tooLarge(MAX_MEGABYTES);
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, 0, 0, width, height);
  // A browser that cannot write WebP writes PNG, which is transparent too.
  const type = isOpaque(context.getImageData(0, 0, width, height)) ? 'image/jpeg' : 'image/webp';
  return canvas.convertToBlob({ type, quality: QUALITY });
}

/** The file itself if it is small enough to keep with no server, or else its picture scaled down until it is. */
export async function fitFile(file: Blob, signal: AbortSignal): Promise<Blob> {
  if (file.size === 0) throw new StorageError('forbidden', __('It is empty.', 'quoin'));
  if (file.size <= MAX_FILE_BYTES) return file;
  if (!/^image\/(?!svg)/.test(file.type) || !globalThis.OffscreenCanvas) throw tooLarge(MAX_MEGABYTES);
  if (file.size > MAX_PICTURE_MEGABYTES * 2 ** 20) throw tooLarge(MAX_PICTURE_MEGABYTES);
  if (isAnimation(await readBytes(file))) {
    // translators: %d is a number of megabytes.
    const message = __(
      'It is an animation of more than %d MB, and would stand still if it were scaled down. Choose a smaller file, or give its address.',
      'quoin',
    );
    throw new StorageError('too-large', sprintf(message, MAX_MEGABYTES));
  }
  // It comes the right way up, as its EXIF data says.
  const picture = await createImageBitmap(file).catch((cause: unknown) => {
    // translators: %d is a number of megabytes.
    const message = __(
      'It is larger than %d MB. It could not be read as a picture, to be scaled down.',
      'quoin',
    );
    throw new StorageError('too-large', sprintf(message, MAX_MEGABYTES), { cause });
  });
  try {
    const [long, short] = [Math.max(picture.width, picture.height), Math.min(picture.width, picture.height)];
    let scale = Math.min(1, LONGEST_SIDE / long, Math.max(LONG_SIDE / long, SHORT_SIDE / short));
    for (;;) {
      signal.throwIfAborted();
      const fitted = await redraw(picture, scale);
      if (fitted.size <= MAX_FILE_BYTES) return fitted;
      scale *= 0.95 * Math.sqrt(MAX_FILE_BYTES / fitted.size);
    }
  } finally {
    picture.close();
  }
}
