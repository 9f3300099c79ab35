'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditor, useIsReadOnly } from '../../editor/context.js';
import { BlockControls, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { caretIn, END } from '../../editor/state/selection.js';
import { __ } from '../../i18n/index.js';
import { ToolbarButton } from '../../index.js';
import { deferred } from '../deferred.js';
import { Signature } from '../icons.js';
import { toTextAlignClass } from '../paragraph/text-align.js';
import { StoredLines } from '../stored-lines.js';
import { Citation } from './citation.js';
import type { QuoteAttributes } from './save.js';

const QuoteAlignment = /* @__PURE__ */ deferred('QuoteAlignment');

const TEMPLATE = [['core/paragraph']] as const;

export function QuoteEdit({
  attributes,
  setAttributes,
  isSelected,
  clientId,
}: BlockEditProps<QuoteAttributes>) {
  const { value, citation, textAlign } = attributes;
  const editor = useEditor();
  const isReadOnly = useIsReadOnly();
  const { children, ...props } = useInnerBlocksProps(
    useBlockProps({ className: toTextAlignClass(textAlign) }),
    {
      template: value ? undefined : TEMPLATE,
      renderAppender: value ? false : undefined,
    },
  );
  return (
    <blockquote {...props}>
      <StoredLines value={value} onChange={(html) => setAttributes({ value: html })} />
      {children}
      {(citation || (isSelected && !isReadOnly)) && (
        <Citation value={citation} onChange={(html) => setAttributes({ citation: html })} />
      )}
      <BlockControls group="block">
        <QuoteAlignment attributes={attributes} setAttributes={setAttributes} />
      </BlockControls>
      <BlockControls group="other" shareWithChildBlocks>
        <ToolbarButton
          icon={Signature}
          label={citation ? __('Edit citation', 'quoin') : __('Add citation', 'quoin')}
          onClick={() => editor.edit({ steps: [], selection: caretIn(clientId, END, 'citation') })}
        />
      </BlockControls>
    </blockquote>
  );
}
