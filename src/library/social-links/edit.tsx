'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { keepSafeClasses } from '../../editor/canvas/block-look.js';
import { useClientId, useEditorState } from '../../editor/context.js';
import { holdsSelection } from '../../editor/hooks/questions.js';
import { InnerBlocks, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { getSelectedBlock } from '../../editor/state/editor-state.js';
import { deferred } from '../deferred.js';
import { getListClass, type SocialLinksAttributes } from './save.js';

const SocialLinksSettings = /* @__PURE__ */ deferred('SocialLinksSettings');

/** Icons have no text to press Enter in, so the way to add one shows while the row or one of them is selected. */
function Appender() {
  const clientId = useClientId('Social links');
  const isShown = useEditorState(
    (state) =>
      !state.tree.order.has(clientId) ||
      getSelectedBlock(state)?.clientId === clientId ||
      holdsSelection(state, clientId),
  );
  return isShown ? <InnerBlocks.ButtonBlockAppender className="quoin-social-appender" /> : null;
}

export function SocialLinksEdit({
  attributes,
  setAttributes,
  isSelected,
}: BlockEditProps<SocialLinksAttributes>) {
  const blockProps = useBlockProps({ className: keepSafeClasses(getListClass(attributes)) });
  return (
    <>
      <div {...useInnerBlocksProps(blockProps, { renderAppender: Appender })} />
      {isSelected && <SocialLinksSettings attributes={attributes} setAttributes={setAttributes} />}
    </>
  );
}
