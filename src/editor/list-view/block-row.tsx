'use client';
import { ChevronDown, ChevronUp, EllipsisVertical, Lock } from 'lucide-react';
import { memo, useCallback } from 'react';
import type { Block, BlockRegistry } from '../../blocks/index.js';
import { __, sprintf } from '../../i18n/index.js';
import {
  Badge,
  Button,
  DropdownMenu,
  Icon,
  TreeGridCell,
  TreeGridRow,
  VisuallyHidden,
  type WindowedTreeRowProps,
} from '../../index.js';
import { runCommand } from '../commands/table.js';
import { useBlockState, useEditor, useIsReadOnly } from '../context.js';
import { getBlockTexts, getShownText } from '../find/block-texts.js';
import type { EditorState } from '../state/editor-state.js';
import { canMove, canRemove } from '../state/rules.js';
import { getBlock } from '../state/tree.js';
import { BlockMenuItems } from '../toolbar/block-menu.js';
import { nameBlock } from './block-name.js';
import { aimAt } from './rows.js';

const EXCERPT = /^[^]{0,60}/u;

function getExcerpt(registry: BlockRegistry, block: Block): string {
  const text =
    getShownText(registry, block) || (getBlockTexts(registry, block)[0]?.text.replaceAll('\ufffc', '') ?? '');
  const start = EXCERPT.exec(text)?.[0] ?? '';
  return start.length < text.length ? `${start.trimEnd()}…` : start.trim();
}

/** All of a block that its row shows. Most keys change none of it, and so do not render the row. */
function summarize({ registry, tree }: EditorState, clientId: string): string {
  const block = getBlock(tree, clientId);
  if (!block) return '';
  const { name, attributes } = block;
  const { title, variation } = nameBlock(registry, block);
  return JSON.stringify([name, variation, title, attributes.anchor, getExcerpt(registry, block)]);
}

interface ControlsProps {
  clientId: string;
  title: string;
  isFirst: boolean;
  isLast: boolean;
}

const RowControls = /* @__PURE__ */ memo(function RowControls({
  clientId,
  title,
  isFirst,
  isLast,
}: ControlsProps) {
  const editor = useEditor();
  const isReadOnly = useIsReadOnly();
  const mover = (command: string, disabled: boolean) => ({
    size: 'small' as const,
    className: 'quoin-list-view__mover',
    disabled,
    accessibleWhenDisabled: true,
    onClick() {
      aimAt(editor, clientId);
      runCommand(editor, command);
    },
  });
  return (
    <TreeGridCell className="quoin-list-view__controls">
      {!isReadOnly && (
        <>
          {/* translators: %s is a block's title. */}
          <Button
            {...mover('move-up', isFirst)}
            icon={ChevronUp}
            label={sprintf(__('Move %s up', 'quoin'), title)}
          />
          {/* translators: %s is a block's title. */}
          <Button
            {...mover('move-down', isLast)}
            icon={ChevronDown}
            label={sprintf(__('Move %s down', 'quoin'), title)}
          />
        </>
      )}
      <DropdownMenu
        icon={EllipsisVertical}
        // translators: %s is a block's title.
        label={sprintf(__('Options for %s', 'quoin'), title)}
        toggleProps={{ size: 'small' }}
        onToggle={(willOpen) => willOpen && aimAt(editor, clientId)}
      >
        <BlockMenuItems />
      </DropdownMenu>
    </TreeGridCell>
  );
});

interface BlockRowProps extends WindowedTreeRowProps {
  clientId: string;
  /** The rendered rows by their blocks, which it adds itself to. */
  elements: Map<string, HTMLElement>;
}

export const BlockRow = /* @__PURE__ */ memo(function BlockRow({
  clientId,
  elements,
  ...row
}: BlockRowProps) {
  const { state } = useEditor();
  useBlockState(clientId, (now) => summarize(now, clientId));
  const isMovable = useBlockState(clientId, (now) => canMove(now, clientId));
  const isLocked = useBlockState(clientId, (now) => !canRemove(now, clientId)) || !isMovable;
  const isReadOnly = useIsReadOnly();
  const ref = useCallback(
    (element: HTMLElement | null) =>
      void (element ? elements.set(clientId, element) : elements.delete(clientId)),
    [elements, clientId],
  );
  const block = getBlock(state.tree, clientId);
  if (!block) return null;

  const { title, icon } = nameBlock(state.registry, block);
  const excerpt = getExcerpt(state.registry, block);
  const { anchor } = block.attributes;
  const mark = typeof anchor === 'string' && anchor && `#${anchor}`;
  const label = [title, excerpt, mark, isLocked && __('Locked', 'quoin')].filter(Boolean).join(', ');

  return (
    <TreeGridRow
      ref={ref}
      {...row}
      // Its content would add the names of its buttons.
      aria-label={label}
      draggable={isMovable && !isReadOnly}
      className="quoin-list-view__row"
    >
      <TreeGridCell hasExpander className="quoin-list-view__block">
        <Icon icon={icon} size={16} />
        <span className="quoin-list-view__text">
          <bdi className="quoin-list-view__title">{title}</bdi>{' '}
          {excerpt && <bdi className="quoin-list-view__excerpt">{excerpt}</bdi>}
        </span>
        {mark && (
          <Badge dir="auto" className="quoin-list-view__anchor">
            {mark}
          </Badge>
        )}
        {isLocked && <Icon icon={Lock} size={14} />}
        {isLocked && <VisuallyHidden>{__('Locked', 'quoin')}</VisuallyHidden>}
      </TreeGridCell>
      <RowControls
        clientId={clientId}
        title={title}
        isFirst={row.positionInSet === 1}
        isLast={row.positionInSet === row.setSize}
      />
    </TreeGridRow>
  );
});
