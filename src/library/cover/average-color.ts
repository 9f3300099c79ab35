import type { Color } from '../../color/color.js';
import { PRIVATE_PAGE } from '../../html/referrer.js';
import { isSafeMediaUrl } from '../../html/url.js';
import { averageOf } from './darkness.js';

const SIDE = 32;

function sample(media: HTMLImageElement | HTMLVideoElement): Color | undefined {
  const canvas = Object.assign(media.ownerDocument.createElement('canvas'), { width: SIDE, height: SIDE });
  const context = canvas.getContext('2d');
  if (!context) return undefined;
  context.imageSmoothingQuality = 'high';
  context.drawImage(media, 0, 0, SIDE, SIDE);
  const { data } = context.getImageData(0, 0, SIDE, SIDE);
  return averageOf(
    Array.from({ length: SIDE * SIDE }, (_, pixel) => {
      const [r = 0, g = 0, b = 0, alpha = 0] = data.subarray(pixel * 4, pixel * 4 + 4);
      return { r, g, b, a: alpha / 255 };
    }),
  );
}

function load(page: Document, url: string, isVideo: boolean) {
  const media = page.createElement(isVideo ? 'video' : 'img');
  return new Promise<typeof media>((resolve, reject) => {
    media.addEventListener(isVideo ? 'seeked' : 'load', () => resolve(media));
    media.addEventListener('error', reject);
    // A video that has only loaded may draw as nothing; after a seek it has a frame.
    media.addEventListener('loadedmetadata', () => Object.assign(media, { currentTime: 0.1 }));
    Object.assign(
      media,
      { crossOrigin: 'anonymous' },
      isVideo ? { muted: true, preload: 'auto' } : { referrerPolicy: 'no-referrer' },
      { src: url },
    );
  });
}

/** The average colour of a picture, or of a video's opening. Nothing, if it fails or its server keeps it from scripts. */
export async function readAverageColor(
  page: Document,
  url: string,
  isVideo: boolean,
): Promise<Color | undefined> {
  if (!isSafeMediaUrl(url)) return undefined;
  const frame = page.createElement('iframe');
  try {
    if (isVideo)
      await new Promise((onload) => {
        frame.style.display = 'none';
        page.body.append(Object.assign(frame, { srcdoc: PRIVATE_PAGE, onload }));
      });
    return sample(await load(frame.contentDocument ?? page, url, isVideo));
  } catch {
    return undefined;
  } finally {
    // This ends the video's download too.
    frame.remove();
  }
}
