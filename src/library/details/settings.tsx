'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import { TextControl, ToggleControl } from '../../index.js';
import type { DetailsAttributes } from './save.js';

export function DetailsSettings({
  attributes,
  setAttributes,
}: Pick<BlockEditProps<DetailsAttributes>, 'attributes' | 'setAttributes'>) {
  const { showContent, name } = attributes;
  return (
    <>
      <ToggleControl
        label={__('Open by default', 'quoin')}
        help={__('Readers see the content without opening it first.', 'quoin')}
        checked={showContent}
        onChange={(checked) => setAttributes({ showContent: checked })}
      />
      <TextControl
        label={__('Group name', 'quoin')}
        help={__('Of the details that share a name, only one is open at a time.', 'quoin')}
        value={name ?? ''}
        onChange={(next) => setAttributes({ name: next || undefined })}
      />
    </>
  );
}
