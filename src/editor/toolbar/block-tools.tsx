'use client';
import { EllipsisVertical, Lock } from 'lucide-react';
import type { MouseEvent } from 'react';
import { activeElementNear } from '../../a11y/active-element.js';
import { isOwnedBy } from '../../a11y/focus-order.js';
import { __ } from '../../i18n/index.js';
import { Toolbar, ToolbarButton, ToolbarDropdownMenu, ToolbarGroup } from '../../index.js';
import { getBlockTitle } from '../block-labels.js';
import { focusSelection } from '../canvas/focus-selection.js';
import { CommandButton, useCommandControl } from '../commands/command-controls.js';
import { useEditor, useEditorState } from '../context.js';
import { DragHandle } from '../drag/drag-handle.js';
import { canMove, canRemove, isInContentOnly } from '../state/rules.js';
import { getSelectedBlocks } from '../state/selection.js';
import { getAncestors } from '../state/tree.js';
import { BlockMenuItems } from './block-menu.js';
import { AlignMenu, BlockSwitcher } from './block-switcher.js';
import { ControlsSlot } from './controls-slot.js';
import { FormatTools } from './format-tools.js';
import { useMoverLook, type MoverId } from './mover-look.js';

function Mover({ id }: { id: MoverId }) {
  return <ToolbarButton {...useCommandControl(id).props} {...useMoverLook(id)} />;
}

/** Shows that something selected is locked, and how. */
function LockMark() {
  const useLocked = (can: typeof canMove) =>
    useEditorState((state) => getSelectedBlocks(state).some(({ clientId }) => !can(state, clientId)));
  const [isFixed, isKept] = [useLocked(canMove), useLocked(canRemove)];
  const { props } = useCommandControl('lock');
  if (!isFixed && !isKept) return null;
  const label = !isKept
    ? __('Locked against moving', 'quoin')
    : !isFixed
      ? __('Locked against removal', 'quoin')
      : __('Locked against moving and removal', 'quoin');
  return <ToolbarButton {...props} icon={Lock} label={label} aria-haspopup="dialog" />;
}

/** `docked` is in the frame's header, and `foot` at the end of a canvas that has no frame. */
type ToolbarPlace = 'floating' | 'docked' | 'foot';

/** The toolbar of the selected blocks, wherever it is put. */
export function BlockTools({ clientId, place }: { clientId: string; place: ToolbarPlace }) {
  const editor = useEditor();
  const parent = useEditorState(({ tree }) => getAncestors(tree, clientId).at(-1)?.name);
  const hasFixedPlace = useEditorState((state) => isInContentOnly(state, clientId));

  /** A menu has by now given focus back to its button. After a choice it goes on to the text, ready for typing. */
  function handleClick({ target, currentTarget }: MouseEvent<HTMLElement>) {
    const focused = activeElementNear(currentTarget);
    const isChoice = (target as Element).closest('[role^=menuitem]');
    const { dialog, focusRequest } = editor.ui.get();
    if (dialog || (focusRequest && focusRequest.target !== 'none')) return;
    if (isChoice && focused && isOwnedBy(currentTarget, focused)) editor.focus('selection', focused);
  }

  return (
    <Toolbar
      ref={editor.view.refs.toolbar}
      label={__('Block tools', 'quoin')}
      className="quoin-block-toolbar"
      data-place={place}
      variant={place === 'floating' ? 'default' : 'unstyled'}
      // In the header it lies on Tab's way through the page, which it must not block.
      tabBetweenGroups={place !== 'docked'}
      onEscape={() => focusSelection(editor)}
      onClick={handleClick}
    >
      <ToolbarGroup label={__('Block', 'quoin')}>
        {parent && <CommandButton command="select-parent" className="quoin-mirrored" />}
        <BlockSwitcher />
        {!hasFixedPlace && (
          <>
            <Mover id="move-up" />
            <Mover id="move-down" />
            <DragHandle />
            <LockMark />
          </>
        )}
      </ToolbarGroup>
      <ToolbarGroup>
        <ControlsSlot group="block" />
        <AlignMenu />
      </ToolbarGroup>
      <ToolbarGroup>
        <FormatTools />
        <ControlsSlot group="inline" />
      </ToolbarGroup>
      <ToolbarGroup>
        <ControlsSlot group="other" />
      </ToolbarGroup>
      <ToolbarGroup label={parent && getBlockTitle(editor.state.registry, parent)}>
        <ControlsSlot group="parent" />
      </ToolbarGroup>
      <ControlsSlot group="default" />
      <ToolbarGroup>
        <ToolbarDropdownMenu icon={EllipsisVertical} label={__('Options', 'quoin')}>
          <BlockMenuItems hasMovers={false} />
        </ToolbarDropdownMenu>
      </ToolbarGroup>
    </Toolbar>
  );
}
