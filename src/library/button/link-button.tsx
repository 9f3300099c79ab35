'use client';
import { Link } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { formatCommandId } from '../../editor/commands/format-commands.js';
import { useEditor, useStore } from '../../editor/context.js';
import type { EditorPreferences } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { matchesShortcut, ToolbarButton } from '../../index.js';
import { LINK, UNLINK_SHORTCUT } from '../../rich-text/format-types.js';

// A block's own link has the keys of a link in text, whatever the user has made them.
const linkKeys = ({ keys }: EditorPreferences) => keys[formatCommandId(LINK)] ?? ['Mod+K'];
const unlinkKeys = ({ keys }: EditorPreferences) => keys['remove-link'] ?? [UNLINK_SHORTCUT];

/** Tests for whether a key press is the one to edit a link, or the one to remove it. */
export function useLinkKeys() {
  const { preferences } = useEditor();
  const matches = (keysOf: typeof linkKeys) => (event: KeyboardEvent) =>
    keysOf(preferences.get()).some((key) => matchesShortcut(event, key));
  return { isLinkKey: matches(linkKeys), isUnlinkKey: matches(unlinkKeys) };
}

interface LinkButtonProps {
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
