'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import { ToggleControl } from '../../index.js';
import { withRatioClasses } from './reply.js';
import type { EmbedAttributes } from './save.js';

interface EmbedSettingsProps extends Pick<BlockEditProps<EmbedAttributes>, 'attributes' | 'setAttributes'> {
  reply: Parameters<typeof withRatioClasses>[1];
}

export function EmbedSettings({ attributes, setAttributes, reply }: EmbedSettingsProps) {
  const { className, allowResponsive } = attributes;
  return (
    <ToggleControl
      label={__('Fit to the width', 'quoin')}
      help={__('It grows and shrinks with the page, and keeps its shape.', 'quoin')}
      checked={allowResponsive}
      onChange={(checked) =>
        setAttributes({
          allowResponsive: checked,
          className: withRatioClasses(className, checked ? reply : undefined),
        })
      }
    />
  );
}
