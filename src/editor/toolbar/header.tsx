'use client';
import { EllipsisVertical } from 'lucide-react';
import type { ReactNode } from 'react';
import { __ } from '../../i18n/index.js';
import { MenuGroup, Toolbar, ToolbarDropdownMenu, ToolbarGroup } from '../../index.js';
import { ChecksButton } from '../checks/checks-button.js';
import { CommandButton, CommandMenuItem } from '../commands/command-controls.js';
import { Inserter } from '../inserter/inserter.js';
import { SaveControls } from '../saving/save-controls.js';

export function Header({ actions }: { actions?: ReactNode }) {
  return (
    <div className="quoin-editor__header">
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
          <ChecksButton />
          <CommandButton command="toggle-inspector" className="quoin-mirrored quoin-editor__panel-toggle" />
          <ToolbarDropdownMenu icon={EllipsisVertical} label={__('More tools', 'quoin')}>
            <MenuGroup label={__('View', 'quoin')}>
              <CommandMenuItem command="toggle-fixed-toolbar" />
              <CommandMenuItem command="toggle-code-view" />
              <CommandMenuItem command="toggle-preview" />
            </MenuGroup>
            <MenuGroup label={__('Tools', 'quoin')}>
              <CommandMenuItem command="find" />
              <CommandMenuItem command="palette" />
              <CommandMenuItem command="help" />
            </MenuGroup>
          </ToolbarDropdownMenu>
        </Toolbar>
      </div>
    </div>
  );
}
