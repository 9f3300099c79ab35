import type { MediaItem } from '../../storage/index.js';
import { linkToFile } from '../image/from-media.js';
import { isVideoItem } from '../video/media-kind.js';
import type { MediaTextAttributes } from './appearance.js';

export const NO_LINK = {
  href: undefined,
  rel: undefined,
  linkTarget: undefined,
  linkClass: undefined,
  linkDestination: undefined,
};

/** What changes when the block is given a file. */
export function mediaChange(
  media: MediaItem,
  { linkDestination }: MediaTextAttributes,
): Partial<MediaTextAttributes> {
  const isVideo = isVideoItem(media);
  return {
    mediaUrl: media.url,
    mediaId: media.id,
    mediaType: isVideo ? 'video' : 'image',
    mediaAlt: isVideo ? '' : (media.alt ?? ''),
    mediaSizeSlug: undefined,
    mediaLink: undefined,
    focalPoint: undefined,
    useFeaturedImage: false,
    // A link to the old file, or to its page, would now lead to the wrong one.
    ...(linkDestination === 'media' && linkToFile(media.url)),
    ...((isVideo || linkDestination === 'attachment') && NO_LINK),
    ...(isVideo && { imageFill: undefined }),
  };
}
