'use client';
import { classNames } from '../../components/class-names.js';
import { startTag } from '../../html/escape.js';
import { PRIVATE_PAGE, toPrivateImage } from '../../html/referrer.js';
import { isSafeMediaUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { toObjectPosition } from '../image/object-position.js';
import { useIsElsewhere } from '../use-is-elsewhere.js';
import type { CoverAttributes } from './appearance.js';

/** Another site's video, in a frame that sends no referrer. */
function Still({ url, poster, position = 'center' }: { url: string; poster?: string; position?: string }) {
  const style = `position:fixed;inset:0;width:100%;height:100%;object-fit:cover;object-position:${position}`;
  const video = startTag('video', {
    src: url,
    ...(poster && { poster }),
    muted: '',
    preload: 'metadata',
    style,
  });
  const page = `${PRIVATE_PAGE}${video}</video>`;
  return (
    <iframe
      // A second page in one frame would add to the browser's history.
      key={page}
      className="wp-block-cover__video-background quoin-cover-still"
      title={__('Background video', 'quoin')}
      // Where no script may run, a browser gives every video controls.
      sandbox="allow-scripts"
      srcDoc={page}
      tabIndex={-1}
      aria-hidden
    />
  );
}

/** The picture or video as the editor shows it. A video stands still, as there would be no way to pause it. */
export function ShownBackground({ attributes }: { attributes: CoverAttributes }) {
  const { url, alt, poster, backgroundType, focalPoint, hasParallax, isRepeated } = attributes;
  const isElsewhere = useIsElsewhere();
  if (!url || !isSafeMediaUrl(url) || backgroundType === 'embed-video') return null;
  const position = focalPoint && toObjectPosition(focalPoint);
  if (backgroundType === 'video') {
    const picture = poster && isSafeMediaUrl(poster) ? poster : undefined;
    if (isElsewhere(url) || isElsewhere(picture))
      return <Still url={url} poster={picture} position={position} />;
    return (
      <video
        className="wp-block-cover__video-background"
        src={url}
        poster={picture}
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
      <img
        referrerPolicy="no-referrer"
        className={className}
        src={url}
        alt={alt}
        style={{ objectPosition: position }}
        draggable={false}
      />
    );
  return (
    <div
      role={alt ? 'img' : undefined}
      aria-label={alt || undefined}
      data-media=""
      className={className}
      style={{
        backgroundPosition: position ?? '50% 50%',
        backgroundImage: toPrivateImage(url),
      }}
    />
  );
}
