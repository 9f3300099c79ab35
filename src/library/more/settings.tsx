'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import { ToggleControl } from '../../index.js';
import type { MoreAttributes } from './save.js';

export function MoreSettings({
  attributes,
  setAttributes,
}: Pick<BlockEditProps<MoreAttributes>, 'attributes' | 'setAttributes'>) {
  const { noTeaser } = attributes;
  return (
    <ToggleControl
      label={__('Hide the teaser in the full post', 'quoin')}
      help={__('The text above this block then shows only in lists of posts.', 'quoin')}
      checked={noTeaser}
      onChange={(checked) => setAttributes({ noTeaser: checked })}
    />
  );
}
