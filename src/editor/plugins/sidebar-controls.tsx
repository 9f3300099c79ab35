'use client';
import { Fragment } from 'react';
import { ToolbarButton, ToolbarGroup } from '../../index.js';
import { showsBlocks } from '../commands/command.js';
import { useEditor, useStore } from '../context.js';
import { useFills } from './fills.js';
import { isPinned, sidebarOf } from './sidebar-state.js';

export function useSidebars() {
  const editor = useEditor();
  const open = useStore(sidebarOf(editor).open, (id) => id);
  useStore(editor.post.fault, (fault) => fault?.during);
  const disabled = !useStore(editor.ui, () => showsBlocks(editor));
  return useFills('sidebars').map(({ key, fill }) => ({
    ...fill,
    key,
    isOpen: fill.id === open,
    props: {
      icon: fill.icon,
      shortcut: fill.shortcut,
      disabled,
      onClick: fill.toggle,
    },
  }));
}

/** Where the open sidebar shows. */
export function OpenSidebar() {
  const sidebar = useSidebars().find(({ isOpen }) => isOpen);
  return sidebar && <Fragment key={sidebar.key}>{sidebar.outlet}</Fragment>;
}

/** The header's buttons for the sidebars. plugins.css shows as many as there is room for. */
export function PinnedSidebars() {
  const preferences = useStore(useEditor().preferences, (all) => all);
  const pinned = useSidebars().filter(({ id, isPinnable }) => isPinnable && isPinned(preferences, id));
  if (pinned.length === 0) return null;
  return (
    <ToolbarGroup className="quoin-plugin-pins">
      {pinned.map(({ key, title, isOpen, props }) => (
        <ToolbarButton
          key={key}
          {...props}
          label={title}
          isPressed={isOpen}
          className="quoin-editor__panel-toggle"
        />
      ))}
    </ToolbarGroup>
  );
}
