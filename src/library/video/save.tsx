import type { CSSProperties } from 'react';
import { getSaveProps } from '../../blocks/save-props.js';
import { getShadowProps } from '../../blocks/supports/index.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import type { StyledAttributes } from '../style-change.js';
import { getTrackProps, readTracks, type Track } from './tracks.js';

export type VideoAttributes = StyledAttributes & {
  src?: string;
  id?: number;
  caption: string;
  poster?: string;
  autoplay?: boolean;
  controls: boolean;
  loop?: boolean;
  muted?: boolean;
  playsInline?: boolean;
  preload: string;
  /** The file's own size in pixels, which keeps its place while it loads. */
  width?: number;
  height?: number;
  tracks: readonly Track[];
};

export function getVideoStyle(attributes: VideoAttributes): CSSProperties {
  const { width, height } = attributes;
  return {
    aspectRatio: width && height ? `${width} / ${height}` : undefined,
    ...getShadowProps(attributes).style,
  };
}

export function VideoFigure({
  attributes,
  captionClass,
}: {
  attributes: VideoAttributes;
  captionClass?: string;
}) {
  const { src, autoplay, controls, loop, muted, poster, preload, playsInline, width, height, caption } =
    attributes;
  return (
    <figure {...getSaveProps()}>
      {src && (
        // eslint-disable-next-line jsx-a11y/media-has-caption -- The tracks are the author's.
        <video
          autoPlay={autoplay}
          controls={controls}
          loop={loop}
          muted={muted}
          poster={poster}
          preload={preload === 'metadata' ? undefined : preload}
          src={src}
          playsInline={playsInline}
          width={width}
          height={height}
          style={getVideoStyle(attributes)}
        >
          {readTracks(attributes.tracks).map((track, index) => (
            <track key={index} {...getTrackProps(track)} />
          ))}
        </video>
      )}
      {caption && (
        <figcaption className={captionClass}>
          <RichTextContent value={caption} />
        </figcaption>
      )}
    </figure>
  );
}

export function save({ attributes }: BlockSaveProps<VideoAttributes>) {
  return <VideoFigure attributes={attributes} captionClass="wp-element-caption" />;
}
