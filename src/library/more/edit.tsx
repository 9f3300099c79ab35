'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { PlainText } from '../../editor/canvas/plain-text.js';
import { InspectorControls, useBlockProps } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { deferred } from '../deferred.js';
import { useEdgeKeys } from '../use-edge-keys.js';
import { toCommentText, type MoreAttributes } from './save.js';

const MoreSettings = /* @__PURE__ */ deferred('MoreSettings');

export function MoreEdit(props: BlockEditProps<MoreAttributes>) {
  const { customText } = props.attributes;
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
        <MoreSettings {...props} />
      </InspectorControls>
    </div>
  );
}
