'use client';
import { Image } from 'lucide-react';
import { useState, type KeyboardEvent } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { keepSafeClasses } from '../../editor/canvas/block-look.js';
import { useEditor } from '../../editor/context.js';
import { batch } from '../../editor/hooks/batch.js';
import {
  BlockControls,
  InspectorControls,
  MediaPlaceholder,
  UploadStatus,
  useBlockProps,
} from '../../editor/index.js';
import { isSafeUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { MediaItem } from '../../storage/index.js';
import { NO_LINK, type ButtonLink } from '../button/link.js';
import { useLinkKeys } from '../button/use-link-keys.js';
import { Caption } from '../caption.js';
import { deferred, LinkButton, LinkForm, MediaReplaceFlow } from '../deferred.js';
import { useShowsHandles } from '../use-shows-handles.js';
import { fromMedia } from './from-media.js';
import { Picture } from './picture.js';
import { getFigureClass, type ImageAttributes } from './save.js';
import { useFileById } from './use-file-by-id.js';

const DescriptionSettings = /* @__PURE__ */ deferred('DescriptionSettings');
const SizeSettings = /* @__PURE__ */ deferred('SizeSettings');

const TYPES = ['image'];

export function ImageEdit(props: BlockEditProps<ImageAttributes>) {
  const { attributes, setAttributes, isSelected, clientId, context } = props;
  const { url, caption, align, href, linkTarget, rel } = attributes;
  const editor = useEditor();
  const { isLinkKey, isUnlinkKey } = useLinkKeys();
  const showsHandles = useShowsHandles(props);
  const [isLinking, setIsLinking] = useState(false);
  useFileById(clientId, attributes);

  function setLink({ url: to, ...opening }: ButtonLink) {
    setIsLinking(false);
    const changes = {
      ...opening,
      href: to,
      ...(to !== href && { linkDestination: !to ? 'none' : to === url ? 'media' : 'custom' }),
      // A link takes its name from the picture.
      ...(to ? { isDecorative: false } : { linkClass: undefined }),
    };
    batch(editor, () => setAttributes(changes));
    speak(to ? __('Link applied', 'quoin') : __('Link removed', 'quoin'), 'assertive');
    editor.focus('selection');
  }

  // In the caption, these keys belong to its text.
  function handleKeyDown(event: KeyboardEvent) {
    if (event.target !== event.currentTarget || !url || editor.state.isReadOnly) return;
    if (isLinkKey(event)) setIsLinking(true);
    else if (href && isUnlinkKey(event)) setLink(NO_LINK);
    else return;
    event.preventDefault();
  }

  const blockProps = useBlockProps({
    className: keepSafeClasses(getFigureClass(attributes)),
    // Focus rests on the block, and a screen reader does not go on to the picture in it.
    'aria-description': (url && !attributes.isDecorative && attributes.alt) || undefined,
    onKeyDownCapture: handleKeyDown,
  });
  const setPicture = (media: MediaItem) => setAttributes(fromMedia(media, attributes));
  const isInGallery = context.imageCrop !== undefined;
  const isResizable = showsHandles && !isInGallery && align !== 'wide' && align !== 'full';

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
            <LinkButton hasLink={Boolean(href)} isOpen={isLinking} onClick={() => setIsLinking(true)} />
            <MediaReplaceFlow mediaURL={url} allowedTypes={TYPES} onSelect={setPicture} />
          </BlockControls>
          <InspectorControls group="content">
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
