'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import { ToggleControl } from '../../index.js';
import { AutoplayToggle, PreloadSelect } from './playback-settings.js';
import type { VideoAttributes } from './save.js';

export function VideoSettings({
  attributes,
  setAttributes,
}: Pick<BlockEditProps<VideoAttributes>, 'attributes' | 'setAttributes'>) {
  const toggle = (key: 'loop' | 'muted' | 'controls' | 'playsInline', label: string, help?: string) => (
    <ToggleControl
      label={label}
      help={help}
      checked={Boolean(attributes[key])}
      onChange={(isOn) => setAttributes({ [key]: isOn })}
    />
  );
  return (
    <>
      <AutoplayToggle
        value={attributes.autoplay}
        // Browsers start a video by themselves only if it is silent, and on a phone only if it stays in the page.
        onChange={(autoplay) =>
          setAttributes({ autoplay, ...(autoplay && { muted: true, playsInline: true }) })
        }
      />
      {toggle('loop', __('Loop', 'quoin'))}
      {toggle('muted', __('Muted', 'quoin'))}
      {toggle(
        'controls',
        __('Playback controls', 'quoin'),
        attributes.controls
          ? undefined
          : __('Without them, readers cannot start or pause the video.', 'quoin'),
      )}
      {toggle(
        'playsInline',
        __('Play inline', 'quoin'),
        __('Keeps it in the page on a phone, not full screen.', 'quoin'),
      )}
      <PreloadSelect value={attributes.preload} onChange={(preload) => setAttributes({ preload })} />
    </>
  );
}
