'use client';
import { Film } from 'lucide-react';
import { useState } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { keepSafeStyle } from '../../editor/canvas/block-look.js';
import { useEditor, useIsReadOnly } from '../../editor/context.js';
import { batch } from '../../editor/hooks/batch.js';
import {
  BlockControls,
  InspectorControls,
  MediaPlaceholder,
  UploadStatus,
  useBlockProps,
} from '../../editor/index.js';
import { escapeText } from '../../html/escape.js';
import { __ } from '../../i18n/index.js';
import { ToolbarButton } from '../../index.js';
import type { MediaItem } from '../../storage/index.js';
import { Caption } from '../caption.js';
import { deferred, MediaReplaceFlow, PosterControl } from '../deferred.js';
import { Player } from './player.js';
import { getVideoStyle, type VideoAttributes } from './save.js';
import { readTracks, type Track } from './tracks.js';

const TracksDialog = /* @__PURE__ */ deferred('TracksDialog');
const VideoSettings = /* @__PURE__ */ deferred('VideoSettings');

type VideoProps = BlockEditProps<VideoAttributes>;

export function VideoEdit({ attributes, setAttributes, isSelected }: VideoProps) {
  const { src, caption, poster, muted, preload } = attributes;
  const editor = useEditor();
  const blockProps = useBlockProps();
  const tracks = readTracks(attributes.tracks);
  const canEditTracks = !useIsReadOnly() && isSelected && Boolean(src);
  const [isEditingTracks, setIsEditingTracks] = useState(false);
  if (isEditingTracks && !canEditTracks) setIsEditingTracks(false);

  const choice = {
    allowedTypes: ['video'],
    onSelect: ({ url, id, width, height, caption: text = '' }: MediaItem) =>
      setAttributes({ src: url, id, width, height, caption: caption || escapeText(text) }),
  };

  const setTracks = (next: Track[]) => void batch(editor, () => setAttributes({ tracks: next }));

  return (
    <figure {...blockProps}>
      {src ? (
        <>
          <Player
            kind="video"
            {...{ src, poster, muted, preload, tracks }}
            style={keepSafeStyle(getVideoStyle(attributes))}
          />
          {!isEditingTracks && <UploadStatus />}
          <BlockControls group="other">
            <ToolbarButton aria-haspopup="dialog" onClick={() => setIsEditingTracks(true)}>
              {__('Text tracks', 'quoin')}
            </ToolbarButton>
            <PosterControl value={poster} onChange={(url) => setAttributes({ poster: url })} />
            <MediaReplaceFlow mediaURL={src} {...choice} />
            {isEditingTracks && (
              <TracksDialog tracks={tracks} onApply={setTracks} onClose={() => setIsEditingTracks(false)} />
            )}
          </BlockControls>
          <InspectorControls>
            <VideoSettings attributes={attributes} setAttributes={setAttributes} />
          </InspectorControls>
        </>
      ) : (
        <MediaPlaceholder
          icon={Film}
          labels={{
            title: __('Video', 'quoin'),
            instructions: __('Drop a video here, upload one, or give its address.', 'quoin'),
          }}
          {...choice}
        />
      )}
      <Caption
        label={__('Video caption', 'quoin')}
        value={caption}
        isSelected={isSelected}
        showToolbarButton={Boolean(src)}
        onChange={(html) => setAttributes({ caption: html })}
      />
    </figure>
  );
}
