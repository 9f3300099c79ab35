'use client';
import { Wallpaper } from 'lucide-react';
import { useState } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditorState } from '../../editor/context.js';
import { BlockControls, InspectorControls, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { isSafeMediaUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { Button } from '../../index.js';
import { toObjectPosition, type FocalPoint } from '../image/object-position.js';
import { PicturePlaceholder, ReplacePicture } from '../image/picture-form.js';
import { safeProps } from '../safe-props.js';
import { getOverlayAppearance, getWrapperAppearance, type CoverAttributes } from './appearance.js';
import { colorChange, CoverSettings } from './settings.js';

const FIRST_COLOR = '#23304f';

const TEMPLATE = [['core/paragraph', { style: { typography: { textAlign: 'center' } } }]] as const;

/** A video stands still, as there would be no way to pause it. */
function Background({ attributes }: { attributes: CoverAttributes }) {
  const { url, alt, backgroundType, focalPoint } = attributes;
  if (!url || !isSafeMediaUrl(url) || backgroundType === 'embed-video') return null;
  const style = { objectPosition: focalPoint && toObjectPosition(focalPoint) };
  return backgroundType === 'video' ? (
    <video
      className="wp-block-cover__video-background"
      src={url}
      style={style}
      muted
      preload="metadata"
      aria-hidden
    />
  ) : (
    <img className="wp-block-cover__image-background" src={url} alt={alt} style={style} draggable={false} />
  );
}

export function CoverEdit({ attributes, setAttributes, clientId }: BlockEditProps<CoverAttributes>) {
  const { url, dimRatio, overlayColor, customOverlayColor, gradient, customGradient, useFeaturedImage } =
    attributes;
  const [draggedPoint, setDraggedPoint] = useState<FocalPoint>();
  const hasInnerBlocks = useEditorState(({ tree }) => tree.order.has(clientId));
  const isSetUp =
    hasInnerBlocks ||
    Boolean(url || overlayColor || customOverlayColor || gradient || customGradient || useFeaturedImage);
  const blockProps = useBlockProps(safeProps(getWrapperAppearance(attributes)));
  const innerBlocksProps = useInnerBlocksProps(
    { className: 'wp-block-cover__inner-container' },
    { template: TEMPLATE },
  );

  function setPicture(next: string) {
    if (next === url) return;
    setAttributes({
      url: next,
      backgroundType: 'image',
      useFeaturedImage: false,
      id: undefined,
      sizeSlug: undefined,
      focalPoint: undefined,
      // At full strength the overlay would hide the picture.
      dimRatio: !url && dimRatio === 100 ? 50 : dimRatio,
    });
  }

  if (!isSetUp) {
    return (
      <div {...blockProps} data-placeholder="">
        <PicturePlaceholder icon={Wallpaper} title={__('Cover', 'quoin')} onSelect={setPicture}>
          <Button onClick={() => setAttributes(colorChange(FIRST_COLOR))}>
            {__('Use a colour', 'quoin')}
          </Button>
        </PicturePlaceholder>
      </div>
    );
  }
  return (
    <div {...blockProps}>
      <Background attributes={{ ...attributes, focalPoint: draggedPoint ?? attributes.focalPoint }} />
      <span aria-hidden {...safeProps(getOverlayAppearance(attributes))} />
      <div {...innerBlocksProps} />
      <BlockControls group="block">
        <ReplacePicture url={url} onSelect={setPicture} />
      </BlockControls>
      <InspectorControls>
        <CoverSettings attributes={attributes} setAttributes={setAttributes} onPreview={setDraggedPoint} />
      </InspectorControls>
    </div>
  );
}
