'use client';
import { LayoutList, Link } from 'lucide-react';
import { useState } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditor, useIsReadOnly } from '../../editor/context.js';
import {
  BlockControls,
  InspectorControls,
  MediaPlaceholder,
  UploadStatus,
  useBlockProps,
  useInnerBlocksProps,
} from '../../editor/index.js';
import { isSafeMediaUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { speak, ToolbarButton } from '../../index.js';
import type { MediaItem } from '../../storage/index.js';
import type { ButtonLink } from '../button/link.js';
import { AltTextControl, deferred, LinkForm, MediaReplaceFlow } from '../deferred.js';
import { safeProps } from '../safe-props.js';
import { useShowsHandles } from '../use-shows-handles.js';
import { Player } from '../video/player.js';
import { getImageStyle, getWrapperAppearance, type MediaTextAttributes } from './appearance.js';
import { mediaChange, NO_LINK } from './media-change.js';

const MediaTextSettings = /* @__PURE__ */ deferred('MediaTextSettings');
const SideButtons = /* @__PURE__ */ deferred('SideButtons');
const WidthHandle = /* @__PURE__ */ deferred('WidthHandle');

const TEMPLATE = [['core/paragraph']] as const;

export function MediaTextEdit(props: BlockEditProps<MediaTextAttributes>) {
  const { attributes, setAttributes, isSelected } = props;
  const { mediaUrl, mediaAlt, mediaType, mediaWidth, href, rel, linkTarget } = attributes;
  const editor = useEditor();
  const showsHandle = useShowsHandles(props);
  const canEdit = !useIsReadOnly() && isSelected;
  const [dragged, setDragged] = useState<Partial<MediaTextAttributes>>();
  const [isLinking, setIsLinking] = useState(false);
  const shown = { ...attributes, ...dragged };
  const isOnRight = attributes.mediaPosition === 'right';
  const blockProps = useBlockProps(safeProps(getWrapperAppearance(shown)));
  const innerBlocksProps = useInnerBlocksProps(
    { className: 'wp-block-media-text__content' },
    { template: TEMPLATE },
  );

  const choice = {
    allowedTypes: ['image', 'video'],
    onSelect: (media: MediaItem) => setAttributes(mediaChange(media, attributes)),
  };

  function setLink({ url, ...target }: ButtonLink) {
    setIsLinking(false);
    setAttributes(
      url ? { ...target, href: url, ...(url !== href && { linkDestination: 'custom' }) } : NO_LINK,
    );
    speak(url ? __('Link applied', 'quoin') : __('Link removed', 'quoin'), 'assertive');
    editor.focus('selection');
  }

  function renderMedia() {
    if (mediaUrl && mediaType === 'video') return <Player kind="video" src={mediaUrl} />;
    if (mediaUrl && isSafeMediaUrl(mediaUrl))
      return (
        <img
          referrerPolicy="no-referrer"
          src={mediaUrl}
          alt={mediaAlt}
          style={getImageStyle(shown)}
          draggable={false}
        />
      );
    const instructions = attributes.useFeaturedImage
      ? __('The post’s featured picture goes here, unless you choose another.', 'quoin')
      : __('Choose a picture or a video.', 'quoin');
    return (
      <MediaPlaceholder
        icon={LayoutList}
        labels={{ title: __('Media', 'quoin'), instructions }}
        {...choice}
      />
    );
  }

  // The keys keep the text's blocks mounted when the sides are swapped.
  const sides = [
    <figure key="media" className="wp-block-media-text__media">
      {renderMedia()}
      {mediaUrl && isSafeMediaUrl(mediaUrl) && <UploadStatus />}
      {isLinking && canEdit && (
        <LinkForm
          link={{ url: href, rel, linkTarget }}
          onChange={setLink}
          onClose={() => setIsLinking(false)}
        />
      )}
    </figure>,
    <div key="text" {...innerBlocksProps} />,
  ];
  return (
    <div {...blockProps}>
      {isOnRight ? sides.reverse() : sides}
      {showsHandle && (
        <WidthHandle
          width={mediaWidth}
          isOnRight={isOnRight}
          onPreview={(width) => setDragged(width === undefined ? undefined : { mediaWidth: width })}
          onChange={(width) => setAttributes({ mediaWidth: width })}
        />
      )}
      <BlockControls group="block">
        <SideButtons attributes={attributes} setAttributes={setAttributes} />
      </BlockControls>
      {mediaUrl && (
        <BlockControls group="other">
          {mediaType === 'image' && (
            <ToolbarButton
              icon={Link}
              label={href ? __('Edit link', 'quoin') : __('Add link', 'quoin')}
              aria-haspopup="dialog"
              aria-expanded={isLinking}
              onClick={() => setIsLinking(true)}
            />
          )}
          <MediaReplaceFlow mediaURL={mediaUrl} {...choice} />
        </BlockControls>
      )}
      {mediaUrl && mediaType === 'image' && (
        <InspectorControls group="content">
          <AltTextControl value={mediaAlt} onChange={(alt) => setAttributes({ mediaAlt: alt })} />
        </InspectorControls>
      )}
      <InspectorControls>
        <MediaTextSettings
          attributes={attributes}
          setAttributes={setAttributes}
          onPreview={(focalPoint) => setDragged(focalPoint && { focalPoint })}
        />
      </InspectorControls>
    </div>
  );
}
