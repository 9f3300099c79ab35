'use client';
import { autoUpdate } from '@floating-ui/react-dom';
import { EllipsisVertical } from 'lucide-react';
import { useState, type MouseEvent } from 'react';
import { activeElementNear } from '../../a11y/active-element.js';
import { isOwnedBy } from '../../a11y/focus-order.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __, sprintf } from '../../i18n/index.js';
import { Icon, MenuGroup, Toolbar, ToolbarDropdownMenu, ToolbarGroup } from '../../index.js';
import { FormatButtons } from '../../rich-text/format-buttons.js';
import { getBlockIcon, getBlockTitle } from '../block-labels.js';
import { focusSelection } from '../canvas/focus-selection.js';
import { CommandButton, CommandMenuItem } from '../commands/command-controls.js';
import { getCommands } from '../commands/table.js';
import { convertCommandId } from '../commands/type-commands.js';
import { useEditor, useEditorState, useStore } from '../context.js';
import { Outlet } from '../outlet.js';
import { getSelectedBlock } from '../state/editor-state.js';
import { placeToolbar } from './place-toolbar.js';

/** Says what kind of block this is and, for text, offers the other kinds. */
function BlockKind({ name }: { name: string }) {
  const editor = useEditor();
  const { registry } = editor.state;
  const [title, icon] = [getBlockTitle(registry, name), getBlockIcon(registry, name)];
  const kinds = getCommands(editor).filter(
    (command) => command.id.startsWith(convertCommandId('')) && command.isEnabled(editor),
  );
  if (kinds.length < 2) {
    return (
      <span className="quoin-block-toolbar__title">
        <Icon icon={icon} />
        <span>{title}</span>
      </span>
    );
  }
  return (
    // translators: %s is a block's title.
    <ToolbarDropdownMenu icon={icon} label={sprintf(__('Change type: %s', 'quoin'), title)}>
      {kinds.map(({ id }) => (
        <CommandMenuItem key={id} command={id} isChoice />
      ))}
    </ToolbarDropdownMenu>
  );
}

function Tools({ clientId }: { clientId: string }) {
  const editor = useEditor();
  const { view } = editor;
  const state = useEditorState((whole) => whole);
  const name = getSelectedBlock(state)?.name ?? '';

  // A field that mounts along with the toolbar is not known until its effects have run.
  const [field, setField] = useState(() => view.fieldOf(state.selection?.start));
  useClientLayoutEffect(() => setField(view.fieldOf(state.selection?.start)), [view, state]);

  useClientLayoutEffect(() => {
    const { toolbar } = view;
    const block = view.elementOf(clientId);
    return toolbar && block ? autoUpdate(block, toolbar, () => placeToolbar(toolbar, block)) : undefined;
  }, [view, clientId, state]);

  /** A menu has by now given focus back to its button. After a choice it goes on to the text, ready for typing. */
  function handleClick({ target, currentTarget }: MouseEvent<HTMLElement>) {
    const focused = activeElementNear(currentTarget);
    const isChoice = (target as Element).closest('[role^=menuitem]');
    if (isChoice && focused && isOwnedBy(currentTarget, focused)) editor.focus('selection', focused);
  }

  return (
    <Toolbar
      ref={view.refs.toolbar}
      label={__('Block tools', 'quoin')}
      className="quoin-block-toolbar"
      tabBetweenGroups
      onEscape={() => focusSelection(editor)}
      onClick={handleClick}
    >
      <ToolbarGroup label={__('Block', 'quoin')}>
        {state.tree.places.get(clientId)?.parent && (
          <CommandButton command="select-parent" className="quoin-mirrored" />
        )}
        <BlockKind name={name} />
        <CommandButton command="move-up" />
        <CommandButton command="move-down" />
      </ToolbarGroup>
      <Outlet name="toolbar" />
      {field && <FormatButtons key={field.identifier} field={field.handle} />}
      <ToolbarGroup>
        <ToolbarDropdownMenu icon={EllipsisVertical} label={__('Options', 'quoin')}>
          <MenuGroup>
            <CommandMenuItem command="insert-before" />
            <CommandMenuItem command="insert-after" />
          </MenuGroup>
          <MenuGroup>
            <CommandMenuItem command="remove" isDestructive />
          </MenuGroup>
        </ToolbarDropdownMenu>
      </ToolbarGroup>
    </Toolbar>
  );
}

/** The selected block's toolbar, which is out of the way while its user types. */
export function BlockToolbar() {
  const isTyping = useStore(useEditor().ui, (ui) => ui.isTyping);
  const clientId = useEditorState(({ selection }) => selection?.start.clientId);
  return clientId && !isTyping ? <Tools key={clientId} clientId={clientId} /> : null;
}

export function FixedToolbar(): null {
  return null;
}
