'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { useIsReadOnly } from '../../editor/context.js';
import { BlockControls, RichText, useBlockProps } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { TextAlignMenu } from '../deferred.js';
import { Citation } from '../quote/citation.js';
import { useEdgeKeys } from '../use-edge-keys.js';
import type { PullquoteAttributes } from './save.js';

export function PullquoteEdit(props: BlockEditProps<PullquoteAttributes>) {
  const { attributes, setAttributes, isSelected } = props;
  const { value, citation } = attributes;
  const isReadOnly = useIsReadOnly();
  return (
    <figure {...useBlockProps()}>
      <blockquote>
        <RichText
          identifier="value"
          tagName="p"
          placeholder={__('Write a line to stand out…', 'quoin')}
          value={value}
          onChange={(html) => setAttributes({ value: html })}
          onMerge={useEdgeKeys(props, !value && !citation)}
        />
        {(citation || (isSelected && !isReadOnly)) && (
          <Citation value={citation} onChange={(html) => setAttributes({ citation: html })} />
        )}
      </blockquote>
      <BlockControls group="block">
        <TextAlignMenu attributes={attributes} setAttributes={setAttributes} />
      </BlockControls>
    </figure>
  );
}
