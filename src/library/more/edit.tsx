'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { PlainText } from '../../editor/canvas/plain-text.js';
import { InspectorControls, useBlockProps } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { ToggleControl } from '../../index.js';
import { useEdgeKeys } from '../use-edge-keys.js';
import { toCommentText, type MoreAttributes } from './save.js';

export function MoreEdit(props: BlockEditProps<MoreAttributes>) {
  const { customText, noTeaser } = props.attributes;
  return (
    <div {...useBlockProps({ className: 'quoin-page-mark' })}>
      <PlainText
        tagName="span"
        label={__('Text of the “Read more” link', 'quoin')}
        placeholder={__('Read more', 'quoin')}
        disableLineBreaks
        value={customText}
        onChange={(text) => props.setAttributes({ customText: toCommentText(text) })}
        onMerge={useEdgeKeys(props, !customText)}
      />
      <InspectorControls>
        <ToggleControl
          label={__('Hide the teaser in the full post', 'quoin')}
          help={__('The text above this block then shows only in lists of posts.', 'quoin')}
          checked={noTeaser}
          onChange={(checked) => props.setAttributes({ noTeaser: checked })}
        />
      </InspectorControls>
    </div>
  );
}
