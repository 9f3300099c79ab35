'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { InspectorAdvancedControls, InspectorControls } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { TextControl, ToggleControl } from '../../index.js';
import type { ItemAttributes } from './item.js';

export function ItemSettings({
  attributes,
  setAttributes,
}: Pick<BlockEditProps<ItemAttributes>, 'attributes' | 'setAttributes'>) {
  const field = (key: 'description' | 'title' | 'rel') => ({
    value: attributes[key] ?? '',
    onChange: (text: string) => setAttributes({ [key]: text || undefined }),
  });
  return (
    <>
      <InspectorControls>
        <ToggleControl
          label={__('Open in a new tab', 'quoin')}
          checked={Boolean(attributes.opensInNewTab)}
          onChange={(opensInNewTab) => setAttributes({ opensInNewTab })}
        />
        <TextControl
          label={__('Description', 'quoin')}
          help={__('A few words under the label.', 'quoin')}
          {...field('description')}
        />
      </InspectorControls>
      <InspectorAdvancedControls>
        <TextControl label={__('Title attribute', 'quoin')} {...field('title')} />
        <TextControl
          label={__('Link relation', 'quoin')}
          help={__('Such as “me” or “nofollow”.', 'quoin')}
          {...field('rel')}
        />
      </InspectorAdvancedControls>
    </>
  );
}
