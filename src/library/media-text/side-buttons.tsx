'use client';
import { PanelLeft, PanelRight } from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import { ToolbarButton } from '../../index.js';
import type { MediaTextAttributes } from './appearance.js';

export function SideButtons({
  attributes,
  setAttributes,
}: Pick<BlockEditProps<MediaTextAttributes>, 'attributes' | 'setAttributes'>) {
  const isOnRight = attributes.mediaPosition === 'right';
  return (
    <>
      <ToolbarButton
        icon={PanelLeft}
        label={__('Media on the left', 'quoin')}
        isPressed={!isOnRight}
        onClick={() => setAttributes({ mediaPosition: 'left' })}
      />
      <ToolbarButton
        icon={PanelRight}
        label={__('Media on the right', 'quoin')}
        isPressed={isOnRight}
        onClick={() => setAttributes({ mediaPosition: 'right' })}
      />
    </>
  );
}
