'use client';
import type { ReactNode } from 'react';
import { __ } from '../../i18n/index.js';
import { Toolbar, ToolbarGroup } from '../../index.js';
import { CommandButton } from '../commands/command-controls.js';
import { Inserter } from '../inserter/inserter.js';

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
        </ToolbarGroup>
      </Toolbar>
      <div className="quoin-editor__actions">
        {actions}
        <CommandButton command="toggle-inspector" className="quoin-mirrored quoin-editor__inspector-toggle" />
      </div>
    </div>
  );
}
