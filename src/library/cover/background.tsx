import { classNames } from '../../components/class-names.js';
import { isSafeMediaUrl } from '../../html/url.js';
import { toObjectPosition } from '../image/object-position.js';
import type { CoverAttributes } from './appearance.js';

/** The picture or video as the editor shows it. A video stands still, as there would be no way to pause it. */
export function ShownBackground({ attributes }: { attributes: CoverAttributes }) {
  const { url, alt, poster, backgroundType, focalPoint, hasParallax, isRepeated } = attributes;
  if (!url || !isSafeMediaUrl(url) || backgroundType === 'embed-video') return null;
  const position = focalPoint && toObjectPosition(focalPoint);
  if (backgroundType === 'video') {
    return (
      <video
        className="wp-block-cover__video-background"
        src={url}
        poster={poster && isSafeMediaUrl(poster) ? poster : undefined}
        style={{ objectPosition: position }}
        muted
        preload="metadata"
        aria-hidden
      />
    );
  }
  const className = classNames(
    'wp-block-cover__image-background',
    hasParallax && 'has-parallax',
    isRepeated && 'is-repeated',
  );
  if (!hasParallax && !isRepeated)
    return (
      <img className={className} src={url} alt={alt} style={{ objectPosition: position }} draggable={false} />
    );
  return (
    <div
      role={alt ? 'img' : undefined}
      aria-label={alt || undefined}
      data-media=""
      className={className}
      style={{
        backgroundPosition: position ?? '50% 50%',
        backgroundImage: `url("${url.replace(/["\\\n\r\f]/g, (mark) => encodeURIComponent(mark))}")`,
      }}
    />
  );
}
