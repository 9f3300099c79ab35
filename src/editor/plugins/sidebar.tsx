'use client';
import { useContext, useMemo, type ReactNode } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import type { IconSource } from '../../index.js';
import { showsBlocks } from '../commands/command.js';
import { useEditor, useStore } from '../context.js';
import { useCommand } from '../hooks/use-command.js';
import { Contained } from './containment.js';
import { fillsOf, useFill } from './fills.js';
import { closeSidebar, openSidebar, toggleSidebar } from './open-sidebar.js';
import { OwnerContext, requireText, useFillId } from './plugin-context.js';
import { useProjectedIcon, useProjection } from './projection.js';
import { SidebarPanel } from './sidebar-panel.js';
import { sidebarOf } from './sidebar-state.js';

export interface PluginSidebarProps {
  /** What identifies it within its plugin. The preferences remember by this whether it is pinned. */
  name: string;
  /** Its heading, and its name in the header, the menu and the command palette. */
  title: string;
  /** Its icon in those places. Default: the plugin's. */
  icon?: IconSource;
  /** Whether it can have a button in the header, which it has until the user unpins it. Default: true. */
  isPinnable?: boolean;
  /** A class for the element round its children. Default: none. */
  className?: string;
  /** Its content, which is mounted only while it is open. */
  children?: ReactNode;
}

/** A sidebar may have any name, and a command may not. */
const spellOut = (name: string) => name.replace(/[^a-z\d-]/g, (other) => `-${other.charCodeAt(0)}-`);

function Sidebar({ name, title, icon: ownIcon, isPinnable = true, className, children }: PluginSidebarProps) {
  const editor = useEditor();
  const id = useFillId('PluginSidebar', name);
  requireText('PluginSidebar', 'title', title);
  const [icon, iconPortals] = useProjectedIcon(ownIcon);
  const [outlet, portals] = useProjection(
    'div',
    <SidebarPanel {...{ id, title, isPinnable, className }}>{children}</SidebarPanel>,
  );

  const hasFrame = useStore(editor.parts, (parts) => parts.has('frame'));
  useStore(editor.post.fault, (fault) => fault?.during);
  const canShow = useStore(editor.ui, () => showsBlocks(editor)) && hasFrame;
  const { shortcut } = useCommand({
    name: `${useContext(OwnerContext)?.plugin ?? 'quoin'}/sidebar-${spellOut(name)}`,
    label: title,
    icon,
    disabled: !canShow,
    allowReadOnly: true,
    // Like the editor's own panels, an open one is gone to before it is closed.
    callback() {
      const { open, panel } = sidebarOf(editor);
      if (open.get() === id && panel && hasFocusWithin(panel)) closeSidebar(editor);
      else openSidebar(editor, id);
    },
  });

  const fill = useMemo(
    () => ({ id, title, icon, outlet, isPinnable, shortcut, toggle: () => toggleSidebar(editor, id) }),
    [editor, id, title, icon, outlet, isPinnable, shortcut],
  );
  useFill('sidebars', fill);

  useClientLayoutEffect(() => {
    const { sidebars } = fillsOf(editor);
    if (sidebars.get().filter((other) => other.fill.id === id).length > 1)
      throw new Error(`There are two <PluginSidebar>s named "${id}". Give each a name of its own.`);
    // If it goes while it is open, the settings have their place back, and the editor finds a place for focus.
    return () => void (sidebarOf(editor).open.get() === id && closeSidebar(editor));
  }, [editor, id]);

  return (
    <>
      {iconPortals}
      {portals}
    </>
  );
}

/** Adds a panel that opens in the place of the settings, from the header, the "More tools" menu or the palette. */
export function PluginSidebar(props: PluginSidebarProps) {
  return (
    <Contained title={props.title}>
      <Sidebar {...props} />
    </Contained>
  );
}
