'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { BlockControls, RichText, useBlockProps } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { TextAlignMenu } from '../deferred.js';
import type { LinesAttributes } from '../preformatted/lines.js';
import { useEdgeKeys } from '../use-edge-keys.js';

export function VerseEdit(props: BlockEditProps<LinesAttributes>) {
  const { attributes, setAttributes } = props;
  return (
    <>
      <BlockControls group="block">
        <TextAlignMenu attributes={attributes} setAttributes={setAttributes} />
      </BlockControls>
      <RichText
        {...useBlockProps()}
        identifier="content"
        tagName="pre"
        placeholder={__('Write a verse…', 'quoin')}
        value={attributes.content}
        onChange={(content) => setAttributes({ content })}
        onMerge={useEdgeKeys(props, !attributes.content)}
      />
    </>
  );
}
