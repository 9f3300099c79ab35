'use client';
import { memo, useMemo, useState, type ComponentType, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import type { BlockEditProps } from '../../blocks/index.js';
import { toBlockList } from '../../blocks/transforms/find.js';
import { BlockContext, useBlockState, useEditor } from '../context.js';
import type { EditorController } from '../controller.js';
import { HtmlEditor } from '../deferred/parts.js';
import { ErrorBoundary } from '../error-boundary.js';
import { insertBeside, removeBlocks, replaceBlocks, setAttributes } from '../state/block-edits.js';
import { mergeBlocks } from '../state/join-edits.js';
import { caretIn, END } from '../state/selection.js';
import { getBlock } from '../state/tree.js';
import { RepairButton } from '../views/repair-button.js';
import { FactsContext, useFollowedFacts } from './block-facts.js';
import { StaticBlock, StaticContainer } from './static-block.js';
import { useBlockProps } from './use-block-props.js';

type Actions = Pick<BlockEditProps, 'setAttributes' | 'onReplace' | 'mergeBlocks' | 'insertBlocksAfter'>;

function createActions(editor: EditorController, clientId: string): Actions {
  return {
    setAttributes: (attributes) => editor.post.dispatch(setAttributes(editor.state, clientId, attributes)),
    mergeBlocks: (forward = false) => editor.edit(mergeBlocks(editor.state, clientId, forward)),
    insertBlocksAfter: (blocks) =>
      editor.edit(insertBeside(editor.state, clientId, 'after', toBlockList(blocks))),
    onReplace(blocks, indexToSelect = -1, initialPosition = 0) {
      const list = toBlockList(blocks);
      const selected = list.at(indexToSelect) ?? list.at(-1);
      if (!selected) return editor.edit(removeBlocks(editor.state, clientId));
      const selection = caretIn(selected.clientId, initialPosition === -1 ? END : 0);
      editor.edit(replaceBlocks(editor.state, clientId, list, selection));
    },
  };
}

function Wrapper({ children }: { children: ReactNode }) {
  return <div {...useBlockProps()}>{children}</div>;
}

interface EditedBlockProps extends Pick<
  BlockEditProps,
  'clientId' | 'name' | 'attributes' | 'isSelected' | 'context'
> {
  edit: ComponentType<BlockEditProps>;
}

function EditedBlock({ edit: Edit, clientId, name, attributes, isSelected, context }: EditedBlockProps) {
  const editor = useEditor();
  const actions = useMemo(() => createActions(editor, clientId), [editor, clientId]);

  // An `edit` that does not call `useBlockProps` would have nothing by which to be reached, moved or removed.
  const [needsWrapper, setNeedsWrapper] = useState(false);
  useClientLayoutEffect(() => {
    const { view, state } = editor;
    if (!needsWrapper) return view.elementOf(clientId) ? undefined : setNeedsWrapper(true);
    // Focus that was sent to the block a moment ago found no element, and stopped at the canvas.
    if (state.selection?.start.clientId === clientId && view.hasFocus()) editor.focus('selection');
  }, [editor, clientId, needsWrapper]);

  const content = (
    <Edit
      {...actions}
      clientId={clientId}
      name={name}
      attributes={attributes}
      isSelected={isSelected}
      context={context}
    />
  );
  return (
    <>
      {needsWrapper ? <Wrapper>{content}</Wrapper> : content}
      {isSelected && <RepairButton />}
    </>
  );
}

function UneditedBlock({ clientId }: { clientId: string }) {
  const order = useBlockState(clientId, ({ tree }) => tree.order.get(clientId));
  if (!order) return <StaticBlock />;
  return (
    <StaticContainer>
      {order.map((child) => (
        <BlockView key={child} clientId={child} />
      ))}
    </StaticContainer>
  );
}

/** One block. It follows its own attributes, and not the block object, which changes with each edit to a child. */
export const BlockView = /* @__PURE__ */ memo(function BlockView({ clientId }: { clientId: string }) {
  const { registry, tree } = useEditor().state;
  const facts = useFollowedFacts(clientId);
  const { attributes, context, isSelected, isHtml } = facts;
  const name = getBlock(tree, clientId)?.name;
  if (!attributes || !name) return null;
  const edit = registry.getBlockType(name)?.edit;

  return (
    <BlockContext.Provider value={clientId}>
      <FactsContext.Provider value={facts}>
        {isHtml ? (
          <HtmlEditor />
        ) : edit ? (
          <ErrorBoundary
            resetKey={attributes}
            fallback={(error, retry) => <StaticBlock failure={{ error, retry }} />}
          >
            <EditedBlock
              edit={edit}
              clientId={clientId}
              name={name}
              attributes={attributes}
              isSelected={isSelected}
              context={context}
            />
          </ErrorBoundary>
        ) : (
          <UneditedBlock clientId={clientId} />
        )}
      </FactsContext.Provider>
    </BlockContext.Provider>
  );
});
