'use client';
import { Image, Link } from 'lucide-react';
import { useState, type KeyboardEvent } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { keepSafeClasses } from '../../editor/canvas/block-look.js';
import { useEditor, useIsReadOnly } from '../../editor/context.js';
import { BlockControls, InspectorControls, useBlockProps } from '../../editor/index.js';
import { MediaPlaceholder, MediaReplaceFlow, UploadStatus } from '../../editor/media/index.js';
import { isSafeUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { matchesShortcut, speak, ToolbarButton } from '../../index.js';
import { UNLINK_SHORTCUT } from '../../rich-text/format-types.js';
import type { MediaItem } from '../../storage/index.js';
import { LinkForm } from '../button/link-form.js';
import { NO_LINK, type ButtonLink } from '../button/link.js';
import { Caption } from '../caption.js';
import { fromMedia } from './from-media.js';
import { Picture } from './picture.js';
import { getFigureClass, type ImageAttributes } from './save.js';
import { DescriptionSettings, SizeSettings } from './settings.js';
import { useFileById } from './use-file-by-id.js';

const LINK_SHORTCUT = 'Mod+K';
const TYPES = ['image'];

export function ImageEdit(props: BlockEditProps<ImageAttributes>) {
  const { attributes, setAttributes, isSelected, clientId, context } = props;
  const { url, caption, align, href, linkTarget, rel } = attributes;
  const editor = useEditor();
  const isReadOnly = useIsReadOnly();
  const [isLinking, setIsLinking] = useState(false);
  useFileById(clientId, attributes);

  function setLink({ url: to, ...opening }: ButtonLink) {
    setIsLinking(false);
    editor.post.endUndoStep();
    setAttributes({
      ...opening,
      href: to,
      ...(to !== href && { linkDestination: !to ? 'none' : to === url ? 'media' : 'custom' }),
      // A link takes its name from the picture.
      ...(to ? { isDecorative: false } : { linkClass: undefined }),
    });
    speak(to ? __('Link applied', 'quoin') : __('Link removed', 'quoin'), 'assertive');
    editor.focus('selection');
  }

  // In the caption, these keys belong to its text.
  function handleKeyDown(event: KeyboardEvent) {
    if (event.target !== event.currentTarget || !url || isReadOnly) return;
    if (matchesShortcut(event, LINK_SHORTCUT)) setIsLinking(true);
    else if (href && matchesShortcut(event, UNLINK_SHORTCUT)) setLink(NO_LINK);
    else return;
    event.preventDefault();
  }

  const blockProps = useBlockProps({
    className: keepSafeClasses(getFigureClass(attributes)),
    onKeyDownCapture: handleKeyDown,
  });
  const setPicture = (media: MediaItem) => setAttributes(fromMedia(media, attributes));
  const isInGallery = context.imageCrop !== undefined;
  const isResizable = isSelected && !isReadOnly && !isInGallery && align !== 'wide' && align !== 'full';

  return (
    <figure {...blockProps}>
      {url ? (
        <>
          <Picture url={url} attributes={attributes} onResize={isResizable ? setAttributes : undefined} />
          <UploadStatus />
        </>
      ) : (
        <MediaPlaceholder
          icon={Image}
          labels={{
            title: __('Image', 'quoin'),
            instructions: __('Drop a picture here, or choose one.', 'quoin'),
          }}
          allowedTypes={TYPES}
          onSelect={setPicture}
        />
      )}
      <Caption
        label={__('Image caption', 'quoin')}
        value={caption}
        isSelected={isSelected}
        showToolbarButton={Boolean(url)}
        onChange={(html) => setAttributes({ caption: html })}
      />
      {isLinking && (
        <LinkForm
          link={{ url: href, linkTarget, rel }}
          fileUrl={url && isSafeUrl(url) ? url : undefined}
          onChange={setLink}
          onClose={() => setIsLinking(false)}
        />
      )}
      {url && (
        <>
          <BlockControls group="other">
            <ToolbarButton
              icon={Link}
              label={href ? __('Edit link', 'quoin') : __('Add link', 'quoin')}
              shortcut={LINK_SHORTCUT}
              aria-haspopup="dialog"
              aria-expanded={isLinking}
              onClick={() => setIsLinking(true)}
            />
            <MediaReplaceFlow mediaURL={url} allowedTypes={TYPES} onSelect={setPicture} />
          </BlockControls>
          <InspectorControls>
            <DescriptionSettings attributes={attributes} setAttributes={setAttributes} />
          </InspectorControls>
          <InspectorControls>
            <SizeSettings
              attributes={attributes}
              setAttributes={setAttributes}
              hasOwnSize={!isInGallery || Boolean(attributes.width || attributes.height)}
            />
          </InspectorControls>
        </>
      )}
    </figure>
  );
}
