'use client';
import type { ReactNode } from 'react';
import { __ } from '../../i18n/index.js';
import { Toolbar, ToolbarGroup } from '../../index.js';
import { ChecksButton } from '../checks/checks-button.js';
import { CommandButton } from '../commands/command-controls.js';
import { Inserter } from '../inserter/inserter.js';
import { BackButton, type BackOptions } from '../plugins/back-button.js';
import { PinnedSidebars } from '../plugins/sidebar-controls.js';
import { SaveControls } from '../saving/save-controls.js';
import { MoreButton } from './more-button.js';

export interface HeaderOptions extends BackOptions {
  /** Your own controls, such as a Publish button, for the end of the header. Default: none. */
  actions?: ReactNode;
  /** Whether a new user is shown a few tips, which the "More tools" menu can show again. Default: false. */
  tour?: boolean;
}

export function Header({ actions, tour, ...back }: HeaderOptions) {
  return (
    <div className="quoin-editor__header">
      <BackButton {...back} />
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
          <MoreButton tour={tour} />
        </Toolbar>
      </div>
    </div>
  );
}
