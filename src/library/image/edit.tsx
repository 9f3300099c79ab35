'use client';
import { Captions, Image, ImageOff } from 'lucide-react';
import { useRef, useState } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import type { BlockEditProps } from '../../blocks/index.js';
import { getBorderProps } from '../../blocks/supports/index.js';
import { keepSafeClasses, keepSafeStyle } from '../../editor/canvas/block-look.js';
import { BlockControls, InspectorControls, RichText, useBlockProps } from '../../editor/index.js';
import { isSafeMediaUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { Icon, ToolbarButton } from '../../index.js';
import { AltTextControl } from './alt-text-control.js';
import { PicturePlaceholder, ReplacePicture } from './picture-form.js';
import { getFigureClass, getImageStyle, type ImageAttributes } from './save.js';

function Picture({ url, attributes }: { url: string; attributes: ImageAttributes }) {
  const [brokenUrl, setBrokenUrl] = useState<string>();
  if (isSafeMediaUrl(url) && url !== brokenUrl) {
    const style = keepSafeStyle(getImageStyle(attributes));
    return (
      <img
        src={url}
        alt={attributes.alt}
        className={keepSafeClasses(getBorderProps(attributes).className)}
        style={style}
        draggable={false}
        onError={() => setBrokenUrl(url)}
      />
    );
  }
  return (
    <div className="quoin-ui quoin-picture-missing" data-media="">
      <Icon icon={ImageOff} size={24} />
      {__('This picture could not be loaded.', 'quoin')}
      {attributes.alt && <q>{attributes.alt}</q>}
    </div>
  );
}

export function ImageEdit({ attributes, setAttributes, isSelected }: BlockEditProps<ImageAttributes>) {
  const { url, alt, caption } = attributes;
  const figure = useRef<HTMLElement>(null);
  const captionField = useRef<HTMLElement>(null);
  const blockProps = useBlockProps({ ref: figure, className: keepSafeClasses(getFigureClass(attributes)) });

  // An emptied caption stays for as long as its block is selected, since the caret is in it.
  const [wantsCaption, setWantsCaption] = useState(false);
  if (wantsCaption ? !isSelected : isSelected && caption) setWantsCaption(isSelected);
  const showsCaption = Boolean(caption) || wantsCaption;

  const isAddingCaption = useRef(false);
  useClientLayoutEffect(() => {
    if (showsCaption && isAddingCaption.current) captionField.current?.focus();
    isAddingCaption.current = false;
  }, [showsCaption]);

  function addCaption() {
    isAddingCaption.current = true;
    setWantsCaption(true);
  }

  function removeCaption() {
    if (caption) setAttributes({ caption: '' });
    setWantsCaption(false);
  }

  // The id and the size name belong to the picture that is being replaced.
  const setPicture = (next: string) =>
    next === url || setAttributes({ url: next, id: undefined, sizeSlug: undefined, fileError: undefined });

  return (
    <figure {...blockProps}>
      {url ? (
        <Picture url={url} attributes={attributes} />
      ) : (
        <PicturePlaceholder
          icon={Image}
          title={__('Image', 'quoin')}
          fileError={attributes.fileError}
          onSelect={setPicture}
        />
      )}
      {showsCaption && (
        <RichText
          ref={captionField}
          identifier="caption"
          tagName="figcaption"
          className="wp-element-caption"
          label={__('Image caption', 'quoin')}
          placeholder={__('Write a caption…', 'quoin')}
          value={caption}
          onChange={(html) => setAttributes({ caption: html })}
          onRemove={removeCaption}
          disableLineBreaks
        />
      )}
      {url && (
        <>
          <BlockControls group="block">
            <ToolbarButton
              icon={Captions}
              label={__('Caption', 'quoin')}
              isPressed={showsCaption}
              onClick={showsCaption ? removeCaption : addCaption}
            />
            <ReplacePicture url={url} onSelect={setPicture} />
          </BlockControls>
          <InspectorControls>
            <AltTextControl value={alt} onChange={(text) => setAttributes({ alt: text })} />
          </InspectorControls>
        </>
      )}
    </figure>
  );
}
