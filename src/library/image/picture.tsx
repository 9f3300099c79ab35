'use client';
import { ImageOff } from 'lucide-react';
import { useState } from 'react';
import { getBorderProps } from '../../blocks/supports/index.js';
import { useLoadable } from '../../editor/media/use-loadable.js';
import { isSafeMediaUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { Icon } from '../../index.js';
import { deferred } from '../deferred.js';
import { safeProps } from '../safe-props.js';
import type { PixelSize } from './resizer.js';
import { getImageStyle, type ImageAttributes } from './save.js';

const Resizer = /* @__PURE__ */ deferred('Resizer');

interface PictureProps {
  url: string;
  attributes: ImageAttributes;
  /** Gives it handles. */
  onResize?: (size: Pick<ImageAttributes, 'width' | 'height'>) => void;
}

export function Picture({ url, attributes, onResize }: PictureProps) {
  const [brokenUrl, setBrokenUrl] = useState<string>();
  const [image, setImage] = useState<HTMLImageElement | null>(null);
  const [preview, setPreview] = useState<PixelSize>();
  const loadable = useLoadable(url);

  if (!isSafeMediaUrl(url) || url === brokenUrl) {
    return (
      <div className="quoin-ui quoin-picture-missing" data-media="">
        <Icon icon={ImageOff} size={24} />
        <span>{__('This picture could not be loaded.', 'quoin')}</span>
        {attributes.alt && <q>{attributes.alt}</q>}
      </div>
    );
  }

  // A height is kept only where it gives the picture its shape.
  const toLengths = ({ width, height }: PixelSize) => ({
    width: `${width}px`,
    height: attributes.width && attributes.height && attributes.height !== 'auto' ? `${height}px` : undefined,
  });
  const style = getImageStyle({ ...attributes, ...(onResize && preview && toLengths(preview)) });
  return (
    <>
      <img
        {...safeProps({ className: getBorderProps(attributes).className, style })}
        ref={setImage}
        referrerPolicy="no-referrer"
        src={loadable}
        alt={attributes.isDecorative ? '' : attributes.alt}
        draggable={false}
        onError={() => setBrokenUrl(url)}
      />
      {onResize && image && (
        <Resizer
          image={image}
          align={attributes.align}
          onPreview={setPreview}
          onChange={(size) => onResize(toLengths(size))}
        />
      )}
    </>
  );
}
