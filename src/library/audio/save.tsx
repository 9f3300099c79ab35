import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import type { StyledAttributes } from '../style-change.js';

export type AudioAttributes = StyledAttributes & {
  src?: string;
  id?: number;
  caption: string;
  autoplay?: boolean;
  loop?: boolean;
  preload?: string;
};

export function AudioFigure(props: { attributes: AudioAttributes; captionClass?: string }) {
  const { src, autoplay, loop, preload, caption } = props.attributes;
  return (
    <figure {...getSaveProps()}>
      {/* eslint-disable-next-line jsx-a11y/media-has-caption -- The saved form has no tracks. */}
      <audio controls src={src} autoPlay={autoplay} loop={loop} preload={preload} />
      {caption && (
        <figcaption className={props.captionClass}>
          <RichTextContent value={caption} />
        </figcaption>
      )}
    </figure>
  );
}

export function save({ attributes }: BlockSaveProps<AudioAttributes>) {
  return attributes.src ? <AudioFigure attributes={attributes} captionClass="wp-element-caption" /> : null;
}
