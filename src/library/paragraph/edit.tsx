'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { BlockControls, RichText, useBlockProps } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { TextAlignMenu } from '../deferred.js';
import { getDropCapClass, type ParagraphAttributes } from './save.js';

export function ParagraphEdit({
  attributes,
  setAttributes,
  mergeBlocks,
}: BlockEditProps<ParagraphAttributes>) {
  const { content, placeholder, direction } = attributes;
  const blockProps = useBlockProps({ className: getDropCapClass(attributes), dir: direction });
  return (
    <>
      <BlockControls group="block">
        <TextAlignMenu attributes={attributes} setAttributes={setAttributes} />
      </BlockControls>
      <RichText
        {...blockProps}
        identifier="content"
        tagName="p"
        placeholder={placeholder || __('Start writing…', 'quoin')}
        value={content}
        onChange={(html) => setAttributes({ content: html })}
        onMerge={mergeBlocks}
      />
    </>
  );
}
