'use client';
import { Link } from 'lucide-react';
import { useEditor, useStore } from '../../editor/context.js';
import { __ } from '../../i18n/index.js';
import { ToolbarButton } from '../../index.js';
import { linkKeys } from './use-link-keys.js';

export interface LinkButtonProps {
  hasLink: boolean;
  isOpen: boolean;
  onClick: () => void;
}

/** The toolbar button that opens a block's link form. */
export function LinkButton({ hasLink, isOpen, onClick }: LinkButtonProps) {
  return (
    <ToolbarButton
      icon={Link}
      label={hasLink ? __('Edit link', 'quoin') : __('Add link', 'quoin')}
      shortcut={useStore(useEditor().preferences, (preferences) => linkKeys(preferences)[0])}
      aria-haspopup="dialog"
      aria-expanded={isOpen}
      onClick={onClick}
    />
  );
}
