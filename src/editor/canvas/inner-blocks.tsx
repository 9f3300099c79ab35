'use client';
import { useEffect, useMemo, useState, type ComponentType, type HTMLAttributes, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { onePer } from '../../blocks/get-or-make.js';
import type { BlockTemplate, BlockType } from '../../blocks/index.js';
import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getLayout } from '../../blocks/supports/index.js';
import { fromTemplate } from '../../blocks/template.js';
import { classNames } from '../../components/class-names.js';
import { useBlockState, useClientId, useEditor } from '../context.js';
import { BlockAppender } from '../inserter/appender.js';
import { FOLLOW_UP } from '../state/history.js';
import { listChangesOf } from '../state/list-changes.js';
import type { ListSettings } from '../state/rules.js';
import { caretIn } from '../state/selection.js';
import { firstLeafOf } from '../state/text-blocks.js';
import { getBlock } from '../state/tree.js';
import { useBlockFacts } from './block-facts.js';
import { BlockList } from './block-list.js';

export interface InnerBlocksProps {
  /** The types that may be added. Default: those of the block type's `allowedBlocks`, or else any. */
  allowedBlocks?: ListSettings['allowedBlocks'];
  /** What a newly added block starts with. Blocks that are not registered are left out. Default: nothing. */
  template?: BlockTemplate;
  /** `all` fixes the blocks, and `insert` lets them be reordered. Default: the lock of the list round it. */
  templateLock?: ListSettings['templateLock'];
  /** The way in which the blocks run, for movers and drops. Default: as the block's layout has it. */
  orientation?: ListSettings['orientation'];
  /** What Enter and the appender add. Default: a paragraph. */
  defaultBlock?: ListSettings['defaultBlock'];
  /** Shown after the blocks, or `false` for nothing. Default: `InnerBlocks.DefaultBlockAppender`. */
  renderAppender?: ComponentType | false;
}

/** A button that adds a block at the end. */
function ButtonBlockAppender({ className }: { className?: string }) {
  return <BlockAppender parent={useClientId('InnerBlocks.ButtonBlockAppender')} className={className} />;
}

/** The same button, for as long as there is no block to press Enter in. */
function DefaultBlockAppender() {
  const parent = useClientId('InnerBlocks.DefaultBlockAppender');
  return useBlockState(parent, ({ tree }) => tree.order.has(parent)) ? null : (
    <BlockAppender parent={parent} />
  );
}

function useListSettings(parent: string, settings: ListSettings) {
  const { post } = useEditor();
  // The blocks inside, and the appender, are rendered before any effect runs.
  useState(() => post.state.lists.has(parent) || post.setList(parent, settings));
  useClientLayoutEffect(() => post.setList(parent, settings));
  const { note, report } = listChangesOf(post.state.lists);
  useClientLayoutEffect(() => {
    note();
    return () => {
      post.setList(parent, undefined);
      note();
    };
  }, [post, parent, note]);
  useEffect(() => {
    report();
    return report;
  }, [report, parent]);
}

/** The blocks that have had their template. One that is moved is mounted again, and may be empty on purpose by then. */
const filledIn = /* @__PURE__ */ onePer<object, Set<string>>(() => new Set());

function useTemplate(parent: string, template: BlockTemplate = []) {
  const editor = useEditor();
  useClientLayoutEffect(() => {
    const { state } = editor;
    const block = getBlock(state.tree, parent);
    const seen = filledIn(editor);
    // A block that was read from the post, or that undo has brought back, is empty on purpose too.
    if (!block || block.source || seen.has(parent) || state.cause !== 'edit') return;
    seen.add(parent);
    const insert = block.innerBlocks.length > 0 ? [] : fromTemplate(state.registry, template);
    if (!insert[0]) return;
    const edit = { steps: [{ parent, index: 0, remove: 0, insert }], group: FOLLOW_UP, isTemplate: true };
    if (state.selection?.start.clientId !== parent) editor.post.dispatch(edit);
    else editor.edit({ ...edit, selection: caretIn(firstLeafOf(insert[0]).clientId, 0) });
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Only the template that a block starts with counts.
  }, [editor, parent]);
}

function InnerList({
  template,
  renderAppender: Appender,
  isList,
  runClassName,
  ...options
}: InnerBlocksProps & { isList: boolean; runClassName?: string }) {
  const parent = useClientId('InnerBlocks');
  const { allowedBlocks, templateLock, orientation, defaultBlock } = options;
  useListSettings(parent, { allowedBlocks, templateLock, orientation, defaultBlock });
  useTemplate(parent, template);
  const isEmpty = !useBlockFacts()?.hasInnerBlocks;
  const appender = Appender ? <Appender /> : Appender !== false && isEmpty && <DefaultBlockAppender />;
  return (
    <>
      {!isEmpty && <BlockList parent={parent} runClassName={runClassName} />}
      {/* A list may hold nothing but items. */}
      {isList && appender ? <li style={{ display: 'block' }}>{appender}</li> : appender}
    </>
  );
}

const defaultLayoutOf = /* @__PURE__ */ onePer((type: BlockType) => getLayout(type, {}));

function useLayout() {
  const clientId = useClientId('InnerBlocks');
  const { registry, tree } = useEditor().state;
  const type = registry.getBlockType(getBlock(tree, clientId)?.name ?? '');
  const attributes = useBlockFacts()?.attributes;
  return useMemo(() => {
    if (!type || !attributes) return undefined;
    return attributes.layout || attributes.style ? getLayout(type, attributes) : defaultLayoutOf(type);
  }, [type, attributes]);
}

function useEditProps<Props extends HTMLAttributes<HTMLElement>>(
  props?: Props,
  options?: InnerBlocksProps,
): Props & { className: string; children: ReactNode } {
  const layout = useLayout();
  const isRow =
    /\bis-layout-(?:flex|grid)\b/.test(layout?.className ?? '') &&
    !/\bis-vertical\b/.test(layout?.className ?? '');
  const isList = props?.role === 'list';
  const isStack = !isList && /\bis-layout-(?:flow|constrained)\b/.test(layout?.className ?? '');
  const orientation = options?.orientation ?? (isRow ? 'horizontal' : 'vertical');
  return {
    ...(props as Props),
    className: classNames(props?.className, layout?.className, 'quoin-inner-blocks'),
    children: (
      <>
        <InnerList
          {...options}
          orientation={orientation}
          isList={isList}
          runClassName={isStack ? layout?.className : undefined}
        />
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
  { Content: InnerBlocksContent, ButtonBlockAppender, DefaultBlockAppender },
);
