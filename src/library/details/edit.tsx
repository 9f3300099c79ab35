'use client';
import { ChevronDown } from 'lucide-react';
import { useState } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditor, useEditorState } from '../../editor/context.js';
import { holdsSelection } from '../../editor/hooks/questions.js';
import { InspectorControls, RichText, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { insertBlocks } from '../../editor/state/block-edits.js';
import { createDefaultBlock } from '../../editor/state/default-block.js';
import { caretIn, wholeBlock } from '../../editor/state/selection.js';
import { firstLeafOf, isEmptyParagraph } from '../../editor/state/text-blocks.js';
import { getChildren } from '../../editor/state/tree.js';
import { __ } from '../../i18n/index.js';
import { IconButton } from '../../index.js';
import { deferred } from '../deferred.js';
import { useEdgeKeys } from '../use-edge-keys.js';
import type { DetailsAttributes } from './save.js';

const DetailsSettings = /* @__PURE__ */ deferred('DetailsSettings');

/** A summary is a button, and so can hold no link. */
const FORMATS = [
  'core/bold',
  'core/italic',
  'core/code',
  'core/strikethrough',
  'core/subscript',
  'core/superscript',
];

/** It is no `<details>` here: a field inside a `<summary>` would open and close it at every space and click. */
export function DetailsEdit(props: BlockEditProps<DetailsAttributes>) {
  const { attributes, setAttributes, clientId } = props;
  const { summary, placeholder } = attributes;
  const editor = useEditor();

  const [isFolded, setFolded] = useState(false);
  // The list view, a search or an undo may lead to a block that is folded away.
  const mustUnfold = useEditorState((state) => isFolded && holdsSelection(state, clientId, true));
  if (mustUnfold) setFolded(false);
  const isBlank = useEditorState(
    ({ registry, tree }) =>
      !summary && getChildren(tree, clientId).every((one) => isEmptyParagraph(registry, one)),
  );
  const { children, ...wrapper } = useInnerBlocksProps(useBlockProps());

  function enterContent() {
    const [first] = getChildren(editor.state.tree, clientId);
    if (first) editor.edit({ steps: [], selection: caretIn(firstLeafOf(first).clientId, 0) });
    else
      editor.edit(insertBlocks({ parent: clientId, index: 0 }, createDefaultBlock(editor.state, clientId)));
  }

  function toggle() {
    // Safari does not focus a button on click, so the selection may still be inside.
    editor.post.select(wholeBlock(clientId));
    setFolded(!isFolded);
  }

  return (
    <div {...wrapper} data-folded={isFolded ? '' : undefined}>
      <div className="quoin-details__head">
        <IconButton
          size="small"
          icon={ChevronDown}
          label={__('Content', 'quoin')}
          aria-expanded={!isFolded}
          onClick={toggle}
        />
        <RichText
          identifier="summary"
          label={__('Summary', 'quoin')}
          placeholder={placeholder || __('Say what is inside…', 'quoin')}
          allowedFormats={FORMATS}
          value={summary}
          onChange={(html) => setAttributes({ summary: html })}
          onEnter={enterContent}
          onMerge={useEdgeKeys(props, isBlank)}
        />
      </div>
      {children}
      <InspectorControls>
        <DetailsSettings attributes={attributes} setAttributes={setAttributes} />
      </InspectorControls>
    </div>
  );
}
