'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { RichText, useBlockProps } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { useEdgeKeys } from '../use-edge-keys.js';
import type { LinesAttributes } from './lines.js';

export function PreformattedEdit(props: BlockEditProps<LinesAttributes>) {
  const { content } = props.attributes;
  return (
    <RichText
      {...useBlockProps()}
      identifier="content"
      tagName="pre"
      placeholder={__('Write text that keeps its spacing…', 'quoin')}
      value={content}
      onChange={(html) => props.setAttributes({ content: html })}
      onMerge={useEdgeKeys(props, !content)}
    />
  );
}
