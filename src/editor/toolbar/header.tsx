'use client';
import { EllipsisVertical } from 'lucide-react';
import type { ReactNode } from 'react';
import { __ } from '../../i18n/index.js';
import { MenuGroup, Toolbar, ToolbarDropdownMenu, ToolbarGroup } from '../../index.js';
import { ChecksButton } from '../checks/checks-button.js';
import { CommandButton, CommandMenuItem } from '../commands/command-controls.js';
import { addedCommandsOf } from '../commands/plugin-commands.js';
import { useEditor, useStore } from '../context.js';
import { Inserter } from '../inserter/inserter.js';
import { BackButton, type BackOptions } from '../plugins/back-button.js';
import { PinnedSidebars, PluginMoreItems } from '../plugins/sidebar-controls.js';
import { SaveControls } from '../saving/save-controls.js';
import { TOUR_COMMAND } from '../tour/tour.js';

export interface HeaderOptions extends BackOptions {
  /** Your own controls, such as a Publish button, for the end of the header. Default: none. */
  actions?: ReactNode;
  /** Whether a new user is shown a few tips, which the "More tools" menu can show again. Default: false. */
  tour?: boolean;
}

/** The command comes a moment after the `tour` prop does, and the menu may be open. */
function TourItem() {
  const isAdded = useStore(addedCommandsOf(useEditor()), (added) =>
    added.some(({ id }) => id === TOUR_COMMAND),
  );
  return isAdded ? <CommandMenuItem command={TOUR_COMMAND} /> : null;
}

export function Header({ actions, tour, backHref, backLabel }: HeaderOptions) {
  return (
    <div className="quoin-editor__header">
      <BackButton backHref={backHref} backLabel={backLabel} />
      <Toolbar label={__('Document tools', 'quoin')} variant="unstyled" className="quoin-editor__tools">
        <ToolbarGroup>
          <Inserter />
        </ToolbarGroup>
        <ToolbarGroup>
          <CommandButton command="undo" className="quoin-mirrored" />
          <CommandButton command="redo" className="quoin-mirrored" />
          <CommandButton command="toggle-list-view" className="quoin-mirrored quoin-editor__panel-toggle" />
        </ToolbarGroup>
      </Toolbar>
      <div className="quoin-editor__actions">
        {actions}
        <SaveControls />
        <Toolbar label={__('View tools', 'quoin')} variant="unstyled">
          <PinnedSidebars />
          <ChecksButton />
          <CommandButton
            command="toggle-inspector"
            className="quoin-mirrored quoin-editor__panel-toggle quoin-editor__settings"
          />
          <ToolbarDropdownMenu
            icon={EllipsisVertical}
            label={__('More tools', 'quoin')}
            className="quoin-editor__more"
          >
            <MenuGroup label={__('View', 'quoin')}>
              <CommandMenuItem command="toggle-fixed-toolbar" />
              <CommandMenuItem command="toggle-code-view" />
              <CommandMenuItem command="toggle-preview" />
            </MenuGroup>
            <PluginMoreItems />
            <MenuGroup label={__('Tools', 'quoin')}>
              <CommandMenuItem command="find" />
              <CommandMenuItem command="palette" />
              <CommandMenuItem command="help" />
              {tour && <TourItem />}
            </MenuGroup>
          </ToolbarDropdownMenu>
        </Toolbar>
      </div>
    </div>
  );
}
