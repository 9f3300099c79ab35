'use client';
import { Plus } from 'lucide-react';
import { useMemo, type HTMLAttributes, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useLatest } from '../../a11y/use-latest.js';
import type { Block, BlockRegistry } from '../../blocks/index.js';
import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getLayout } from '../../blocks/supports/index.js';
import { classNames } from '../../components/class-names.js';
import { __ } from '../../i18n/index.js';
import { Button } from '../../index.js';
import { useClientId, useEditor, useEditorState } from '../context.js';
import { insertBlocks } from '../state/block-edits.js';
import { FOLLOW_UP } from '../state/history.js';
import { createParagraph, PARAGRAPH } from '../state/text-blocks.js';
import { getBlock } from '../state/tree.js';
import { BlockList } from './block-list.js';

/** Blocks to make, each as its name, attributes and inner blocks. */
export type Template = readonly (readonly [name: string, attributes?: object, innerBlocks?: Template])[];

export interface InnerBlocksProps {
  /** What a newly added block starts with. Blocks that are not registered are left out. Default: nothing. */
  template?: Template;
}

function fromTemplate(registry: BlockRegistry, template: Template): Block[] {
  return template
    .filter(([name]) => registry.getBlockType(name))
    .map(([name, attributes, inner = []]) =>
      registry.createBlock(name, attributes, fromTemplate(registry, inner)),
    );
}

function InnerList({ template = [] }: InnerBlocksProps) {
  const parent = useClientId('InnerBlocks');
  const editor = useEditor();
  const { registry } = editor.state;
  const isEmpty = useEditorState(({ tree }) => !tree.order.has(parent));
  const latestTemplate = useLatest(template);

  useClientLayoutEffect(() => {
    const { state } = editor;
    const block = getBlock(state.tree, parent);
    // A block that was read from the post, or that undo has brought back, is empty on purpose.
    if (!block || block.source || block.innerBlocks.length > 0 || state.cause !== 'edit') return;
    const edit = insertBlocks({ parent, index: 0 }, fromTemplate(state.registry, latestTemplate.current));
    if (!edit) return;
    if (state.selection?.start.clientId === parent) editor.edit({ ...edit, group: FOLLOW_UP });
    else editor.post.dispatch({ steps: edit.steps, group: FOLLOW_UP });
  }, [editor, parent, latestTemplate]);

  if (!isEmpty) return <BlockList parent={parent} />;
  if (!registry.getBlockType(PARAGRAPH)) return null;
  return (
    <Button
      icon={Plus}
      className="quoin-inner-blocks__appender"
      onClick={() => editor.edit(insertBlocks({ parent, index: 0 }, createParagraph(registry)))}
    >
      {__('Add a paragraph', 'quoin')}
    </Button>
  );
}

function useLayout() {
  const clientId = useClientId('InnerBlocks');
  const { registry, tree } = useEditor().state;
  const type = registry.getBlockType(getBlock(tree, clientId)?.name ?? '');
  const attributes = useEditorState((state) => getBlock(state.tree, clientId)?.attributes);
  return useMemo(() => type && attributes && getLayout(type, attributes), [type, attributes]);
}

function useEditProps<Props extends HTMLAttributes<HTMLElement>>(
  props?: Props,
  options?: InnerBlocksProps,
): Props & { className: string; children: ReactNode } {
  const layout = useLayout();
  return {
    ...(props as Props),
    className: classNames(props?.className, layout?.className, 'quoin-inner-blocks'),
    children: (
      <>
        <InnerList {...options} />
        {/* Last, so that the first block is still `:first-child`. As text, React 18 would escape `>` on a server. */}
        {layout?.css && <style dangerouslySetInnerHTML={{ __html: layout.css }} />}
      </>
    ),
  };
}

function getSaveProps<Props extends object>(props?: Props): Props & { children: ReactNode } {
  return { ...(props as Props), children: <InnerBlocksContent /> };
}

/** The props for an element of a block's `edit` that holds its inner blocks. `.save()` is its counterpart in `save`. */
export const useInnerBlocksProps = /* @__PURE__ */ Object.assign(useEditProps, { save: getSaveProps });

/** A block's inner blocks, in a `div`. `InnerBlocks.Content` marks their place in `save`. */
export const InnerBlocks = /* @__PURE__ */ Object.assign(
  function InnerBlocks(options: InnerBlocksProps) {
    return <div {...useEditProps({}, options)} />;
  },
  { Content: InnerBlocksContent },
);
