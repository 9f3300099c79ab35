'use client';
import { VideoOff, VolumeOff } from 'lucide-react';
import { useState, type CSSProperties, type KeyboardEvent } from 'react';
import { blockStep } from '../../a11y/direction.js';
import { focusElement } from '../../editor/canvas/focus-selection.js';
import { stopAfter } from '../../editor/canvas/stops.js';
import { useEditor } from '../../editor/context.js';
import { END } from '../../editor/state/selection.js';
import { CLEAR_POSTER, toPosterBackground } from '../../html/referrer.js';
import { isSafeMediaUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { Icon } from '../../index.js';
import { useIsElsewhere } from '../use-is-elsewhere.js';
import { getTrackProps, isSafeTrackUrl, type Track } from './tracks.js';

interface PlayerProps {
  kind: 'audio' | 'video';
  src: string;
  poster?: string;
  muted?: boolean;
  preload?: string;
  tracks?: readonly Track[];
  style?: CSSProperties;
}

/** A player as the editor shows it: always with controls, and never playing by itself, whatever the post will do. */
export function Player({ kind: Tag, src, poster, preload, tracks = [], style, ...rest }: PlayerProps) {
  const { view } = useEditor();
  const [brokenSrc, setBrokenSrc] = useState<string>();
  const isVideo = Tag === 'video';
  // A player cannot be told to send no referrer, so it asks another site for nothing until it is played.
  const isElsewhere = useIsElsewhere();
  const picture = isVideo && poster && isSafeMediaUrl(poster) ? poster : undefined;
  const background = picture && isElsewhere(picture) ? toPosterBackground(picture) : undefined;

  // Left and Right seek. Up and Down would set the volume, and leave no arrow that leads out.
  function leaveByArrow(event: KeyboardEvent<HTMLElement>) {
    const step = blockStep(event.key);
    if (!step || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // Chromium changes the volume in a listener of its own, even for a key that was prevented.
    event.stopPropagation();
    const stop = stopAfter(view, event.currentTarget, step);
    if (!stop) return;
    focusElement(stop);
    view.fieldAt(stop)?.handle.focus({ start: step > 0 ? 0 : END });
  }

  if (!isSafeMediaUrl(src) || src === brokenSrc) {
    return (
      <div className="quoin-ui quoin-player-missing" data-media="">
        <Icon icon={isVideo ? VideoOff : VolumeOff} />
        <span>
          {isVideo
            ? __('This video could not be loaded.', 'quoin')
            : __('This recording could not be loaded.', 'quoin')}
        </span>
      </div>
    );
  }
  return (
    <Tag
      {...rest}
      // A player that is given another file keeps the tracks that it has loaded.
      key={src}
      className="quoin-player quoin-focusable"
      aria-label={isVideo ? __('Video player', 'quoin') : __('Audio player', 'quoin')}
      controls
      preload={preload === 'none' || isElsewhere(src) ? 'none' : 'metadata'}
      src={src}
      style={background ? { ...style, background } : style}
      {...(isVideo && { playsInline: true, poster: background ? CLEAR_POSTER : picture })}
      onKeyDownCapture={leaveByArrow}
      // React passes on a track's error too.
      onError={({ target, currentTarget }) => target === currentTarget && setBrokenSrc(src)}
    >
      {tracks.map(
        (track, index) => isSafeTrackUrl(track.src) && <track key={index} {...getTrackProps(track)} />,
      )}
    </Tag>
  );
}
