'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import { ToggleControl } from '../../index.js';
import { AutoplayToggle, PreloadSelect } from '../video/playback-settings.js';
import type { AudioAttributes } from './save.js';

export function AudioSettings({
  attributes,
  setAttributes,
}: Pick<BlockEditProps<AudioAttributes>, 'attributes' | 'setAttributes'>) {
  const { autoplay, loop = false, preload } = attributes;
  return (
    <>
      <AutoplayToggle value={autoplay} onChange={(isOn) => setAttributes({ autoplay: isOn })} />
      <ToggleControl
        label={__('Loop', 'quoin')}
        checked={loop}
        onChange={(isOn) => setAttributes({ loop: isOn })}
      />
      <PreloadSelect
        canDefer
        value={preload}
        onChange={(next) => setAttributes({ preload: next || undefined })}
      />
    </>
  );
}
