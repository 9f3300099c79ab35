'use client';
import { Music } from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import {
  BlockControls,
  InspectorControls,
  MediaPlaceholder,
  UploadStatus,
  useBlockProps,
} from '../../editor/index.js';
import { escapeText } from '../../html/escape.js';
import { __ } from '../../i18n/index.js';
import type { MediaItem } from '../../storage/index.js';
import { Caption } from '../caption.js';
import { deferred, MediaReplaceFlow } from '../deferred.js';
import { Player } from '../video/player.js';
import type { AudioAttributes } from './save.js';

const AudioSettings = /* @__PURE__ */ deferred('AudioSettings');

export function AudioEdit({ attributes, setAttributes, isSelected }: BlockEditProps<AudioAttributes>) {
  const { src, caption, preload } = attributes;
  const choice = {
    allowedTypes: ['audio'],
    onSelect: ({ url, id, caption: text = '' }: MediaItem) =>
      setAttributes({ src: url, id, caption: caption || escapeText(text) }),
  };
  return (
    <figure {...useBlockProps()}>
      {src ? (
        <>
          <Player kind="audio" src={src} preload={preload} />
          <UploadStatus />
          <BlockControls group="other">
            <MediaReplaceFlow mediaURL={src} {...choice} />
          </BlockControls>
          <InspectorControls>
            <AudioSettings attributes={attributes} setAttributes={setAttributes} />
          </InspectorControls>
        </>
      ) : (
        <MediaPlaceholder
          icon={Music}
          labels={{
            title: __('Audio', 'quoin'),
            instructions: __('Drop a recording here, upload one, or give its address.', 'quoin'),
          }}
          {...choice}
        />
      )}
      <Caption
        label={__('Audio caption', 'quoin')}
        value={caption}
        isSelected={isSelected}
        showToolbarButton={Boolean(src)}
        onChange={(html) => setAttributes({ caption: html })}
      />
    </figure>
  );
}
