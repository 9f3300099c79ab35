'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { BlockControls, RichText, useBlockProps } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { deferred } from '../deferred.js';
import type { HeadingAttributes } from './save.js';
import { titleOf } from './title.js';

const HeadingControls = /* @__PURE__ */ deferred('HeadingControls');

export function HeadingEdit({ attributes, setAttributes, mergeBlocks }: BlockEditProps<HeadingAttributes>) {
  const { content, placeholder, level } = attributes;
  const blockProps = useBlockProps({ 'aria-label': titleOf(level) });
  return (
    <>
      <BlockControls group="block">
        <HeadingControls attributes={attributes} setAttributes={setAttributes} />
      </BlockControls>
      <RichText
        {...blockProps}
        identifier="content"
        tagName={`h${level}`}
        placeholder={placeholder || __('Name this section…', 'quoin')}
        value={content}
        onChange={(html) => setAttributes({ content: html })}
        onMerge={mergeBlocks}
      />
    </>
  );
}
