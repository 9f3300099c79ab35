import type { Color } from '../../color/color.js';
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

/** The average colour of a picture, or of a video's opening. Nothing, if it fails or its server keeps it from scripts. */
export async function readAverageColor(
  page: Document,
  url: string,
  isVideo: boolean,
): Promise<Color | undefined> {
  if (!isSafeMediaUrl(url)) return undefined;
  const media = page.createElement(isVideo ? 'video' : 'img');
  try {
    await new Promise((resolve, reject) => {
      media.addEventListener(isVideo ? 'seeked' : 'load', resolve);
      media.addEventListener('error', reject);
      // A video that has only loaded may draw as nothing; after a seek it has a frame.
      media.addEventListener('loadedmetadata', () => Object.assign(media, { currentTime: 0.1 }));
      Object.assign(
        media,
        { crossOrigin: 'anonymous', referrerPolicy: 'no-referrer' },
        isVideo && { muted: true, preload: 'auto' },
        {
          src: url,
        },
      );
    });
    return sample(media);
  } catch {
    return undefined;
  } finally {
    media.removeAttribute('src');
    if ('load' in media) media.load();
  }
}
