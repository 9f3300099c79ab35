import { changeLink } from '../button/change-link.js';
import { linkToFile } from '../image/from-media.js';
import type { ImageAttributes } from '../image/save.js';
import type { GalleryAttributes } from './save.js';

type Image = Partial<ImageAttributes>;

/** What a gallery's `linkTo` and `linkTarget` mean for one of its images. A link that the author typed is theirs. */
export function linkFor({ linkTo, linkTarget }: Partial<GalleryAttributes>, image: Image): Image {
  if (image.href && image.linkDestination === 'custom') return {};
  if (linkTo === 'none')
    return { href: undefined, linkDestination: 'none', linkTarget: undefined, rel: undefined };
  if (linkTo !== 'media' || image.isDecorative) return {};
  const { url, ...opening } = changeLink(image, '', linkTarget === '_blank');
  // An older link may lead to a larger file than the one that is shown.
  const link = image.href && image.linkDestination === 'media' ? { href: image.href } : linkToFile(image.url);
  return link.href ? { ...link, ...opening } : link;
}

/** What a gallery's `aspectRatio` means for each of its images. */
export function shapeFor({ aspectRatio = 'auto' }: Partial<GalleryAttributes>): Image {
  return aspectRatio === 'auto'
    ? { aspectRatio: undefined, scale: undefined }
    : { aspectRatio, scale: 'cover' };
}
