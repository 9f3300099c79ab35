'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { RichText, useBlockProps } from '../../editor/index.js';
import { codeFieldProps } from '../../editor/views/code-field.js';
import { __ } from '../../i18n/index.js';
import type { LinesAttributes } from '../preformatted/lines.js';
import { useEdgeKeys } from '../use-edge-keys.js';
import { disarm } from './save.js';

const FORMATS = ['core/bold', 'core/italic', 'core/link', 'core/strikethrough'];

export function CodeEdit(props: BlockEditProps<LinesAttributes>) {
  const { content } = props.attributes;
  return (
    <pre {...useBlockProps()}>
      <RichText
        {...codeFieldProps}
        identifier="content"
        tagName="code"
        preserveWhiteSpace
        allowedFormats={FORMATS}
        placeholder={__('Write or paste code…', 'quoin')}
        value={content}
        // An edit is written into the post as the attribute spells it, and not as `save` does.
        onChange={(html) => props.setAttributes({ content: disarm(html) })}
        onMerge={useEdgeKeys(props, !content)}
      />
    </pre>
  );
}
