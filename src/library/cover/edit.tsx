'use client';
import { Palette, Wallpaper } from 'lucide-react';
import { useState } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditorState } from '../../editor/context.js';
import {
  BlockControls,
  InspectorControls,
  MediaPlaceholder,
  UploadStatus,
  useBlockProps,
  useInnerBlocksProps,
  useSettings,
} from '../../editor/index.js';
import { isSafeMediaUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { Button, speak } from '../../index.js';
import { AltTextControl, deferred, MediaReplaceFlow, PosterControl } from '../deferred.js';
import { safeProps } from '../safe-props.js';
import { useShowsHandles } from '../use-shows-handles.js';
import { getOverlayAppearance, getWrapperAppearance, type CoverAttributes } from './appearance.js';
import { ShownBackground } from './background.js';
import { NO_MEDIA } from './no-media.js';
import { paintChange } from './paint-change.js';
import { useBackground } from './use-background.js';

const CoverSettings = /* @__PURE__ */ deferred('CoverSettings');
const FullHeightButton = /* @__PURE__ */ deferred('FullHeightButton');
const HeightHandle = /* @__PURE__ */ deferred('HeightHandle');

const FIRST_COLOR = '#23304f';

const TEMPLATE = [['core/paragraph', { style: { typography: { textAlign: 'center' } } }]] as const;

export function CoverEdit(props: BlockEditProps<CoverAttributes>) {
  const { attributes, setAttributes, clientId } = props;
  const { url, overlayColor, customOverlayColor, gradient, customGradient, useFeaturedImage } = attributes;
  const { change, selectMedia } = useBackground(props);
  const [palette, allowsCustom] = useSettings('color.palette', 'color.custom');
  const showsHandle = useShowsHandles(props);
  const [dragged, setDragged] = useState<Partial<CoverAttributes>>();
  const shown = { ...attributes, ...dragged };
  const hasInnerBlocks = useEditorState(({ tree }) => tree.order.has(clientId));
  const hasMedia = Boolean(url) || useFeaturedImage;
  const isSetUp =
    hasInnerBlocks || hasMedia || Boolean(overlayColor || customOverlayColor || gradient || customGradient);
  const blockProps = useBlockProps(safeProps(getWrapperAppearance(shown)));
  const innerBlocksProps = useInnerBlocksProps(
    { className: 'wp-block-cover__inner-container' },
    { template: TEMPLATE },
  );
  const choice = { allowedTypes: ['image', 'video'], onSelect: selectMedia };

  function removeMedia() {
    // With nothing behind it, a thinned overlay would only be a paler colour.
    change({ ...NO_MEDIA, hasParallax: false, isRepeated: false, dimRatio: 100 });
    speak(__('Background removed.', 'quoin'));
  }

  if (!isSetUp) {
    const preset = allowsCustom ? undefined : palette[0]?.slug;
    const paint = preset ? { overlayColor: preset } : { customOverlayColor: FIRST_COLOR };
    const instructions = __('Choose a picture, a video or a colour to write over.', 'quoin');
    return (
      <div {...blockProps} data-placeholder="">
        <MediaPlaceholder icon={Wallpaper} labels={{ title: __('Cover', 'quoin'), instructions }} {...choice}>
          <Button icon={Palette} onClick={() => change(paintChange(paint))}>
            {__('Use a colour', 'quoin')}
          </Button>
        </MediaPlaceholder>
      </div>
    );
  }
  return (
    <div {...blockProps}>
      <ShownBackground attributes={shown} />
      <span aria-hidden {...safeProps(getOverlayAppearance(attributes))} />
      <div {...innerBlocksProps} />
      <UploadStatus />
      {showsHandle && (
        <HeightHandle
          attributes={attributes}
          setAttributes={setAttributes}
          onPreview={(minHeight) => setDragged(minHeight ? { minHeight, minHeightUnit: 'px' } : undefined)}
        />
      )}
      <BlockControls group="block">
        <FullHeightButton attributes={attributes} setAttributes={setAttributes} />
      </BlockControls>
      <BlockControls group="other">
        {url && attributes.backgroundType === 'video' && (
          <PosterControl value={attributes.poster} onChange={(poster) => setAttributes({ poster })} />
        )}
        <MediaReplaceFlow name={hasMedia ? undefined : __('Add media', 'quoin')} mediaURL={url} {...choice}>
          <Button variant="tertiary" disabled={!hasMedia} accessibleWhenDisabled onClick={removeMedia}>
            {__('Remove background', 'quoin')}
          </Button>
        </MediaReplaceFlow>
      </BlockControls>
      {url && isSafeMediaUrl(url) && attributes.backgroundType === 'image' && (
        <InspectorControls group="content">
          <AltTextControl value={attributes.alt} onChange={(alt) => setAttributes({ alt })} />
        </InspectorControls>
      )}
      <InspectorControls>
        <CoverSettings
          attributes={attributes}
          setAttributes={setAttributes}
          onOverlayChange={change}
          onPreview={(focalPoint) => setDragged(focalPoint && { focalPoint })}
        />
      </InspectorControls>
    </div>
  );
}
