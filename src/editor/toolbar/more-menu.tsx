'use client';
import type { Ref } from 'react';
import { __ } from '../../i18n/index.js';
import { MenuGroup, ToolbarDropdownMenu, type IconSource } from '../../index.js';
import { CommandMenuItem } from '../commands/command-menu-item.js';
import { addedCommandsOf } from '../commands/plugin-commands.js';
import { useEditor, useHost, useStore } from '../context.js';
import { PluginMoreItems } from '../plugins/more-items.js';
import { TOUR_COMMAND } from '../tour/tour.js';

/** The command comes a moment after the `tour` prop does, and the menu may be open. */
function TourItem() {
  const isAdded = useStore(addedCommandsOf(useEditor()), (added) =>
    added.some(({ id }) => id === TOUR_COMMAND),
  );
  return isAdded ? <CommandMenuItem command={TOUR_COMMAND} /> : null;
}

interface MoreMenuProps {
  button: { ref: Ref<HTMLButtonElement>; icon: IconSource; label: string; className: string };
  tour?: boolean;
}

export function MoreMenu({ button, tour }: MoreMenuProps) {
  const hasStorage = useHost('storage') !== undefined;
  return (
    <ToolbarDropdownMenu {...button}>
      <MenuGroup label={__('View', 'quoin')}>
        <CommandMenuItem command="toggle-fixed-toolbar" />
        <CommandMenuItem command="toggle-code-view" />
        <CommandMenuItem command="toggle-preview" />
      </MenuGroup>
      <PluginMoreItems />
      <MenuGroup label={__('Tools', 'quoin')}>
        <CommandMenuItem command="find" />
        {hasStorage && <CommandMenuItem command="replaced-versions" />}
        <CommandMenuItem command="palette" />
        <CommandMenuItem command="help" />
        {tour && <TourItem />}
      </MenuGroup>
    </ToolbarDropdownMenu>
  );
}
