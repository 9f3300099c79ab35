'use client';
import type { KeyboardEvent } from 'react';
import { formatCommandId } from '../../editor/commands/format-commands.js';
import { useEditor } from '../../editor/context.js';
import type { EditorPreferences } from '../../editor/index.js';
import { matchesShortcut } from '../../index.js';
import { LINK, UNLINK_SHORTCUT } from '../../rich-text/format-types.js';

// A block's own link has the keys of a link in text, whatever the user has made them.
export const linkKeys = ({ keys }: EditorPreferences) => keys[formatCommandId(LINK)] ?? ['Mod+K'];

const unlinkKeys = ({ keys }: EditorPreferences) => keys['remove-link'] ?? [UNLINK_SHORTCUT];

/** Tests for whether a key press is the one to edit a link, or the one to remove it. */
export function useLinkKeys() {
  const { preferences } = useEditor();
  const matches = (keysOf: typeof linkKeys) => (event: KeyboardEvent) =>
    keysOf(preferences.get()).some((key) => matchesShortcut(event, key));
  return { isLinkKey: matches(linkKeys), isUnlinkKey: matches(unlinkKeys) };
}
