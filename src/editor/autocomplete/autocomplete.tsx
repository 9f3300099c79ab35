'use client';
import { useEffect, useState } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { keyOf } from '../../a11y/key-of.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useEditor, useStore } from '../context.js';
import { Suggestions, tools } from '../deferred/parts.js';
import { holdKeys } from '../held-keys.js';
import { isFetching, loadEverything, useArrived } from '../on-demand.js';
import { Sessions } from './session.js';

/** The list of whichever completer has been triggered in the canvas. */
export function Autocomplete() {
  const editor = useEditor();
  const [sessions] = useState(() => new Sessions(editor));
  useEffect(() => sessions.follow(), [sessions]);
  const session = useStore(sessions.current, (current) => current);
  const isAwaited = !useArrived(tools);
  const field = isAwaited ? session?.field.handle.element : undefined;

  // Letters go on into the text, as they are the query. From the first key that is the list's, all wait for the list.
  useClientLayoutEffect(() => {
    const host = field?.ownerDocument.defaultView;
    function handleKeyDown(event: KeyboardEvent) {
      const isForList = /^(Enter|Tab|Escape|ArrowUp|ArrowDown)$/.test(keyOf(event)) && !event.isComposing;
      if (!isForList || !isFetching() || !field || !hasFocusWithin(field)) return;
      // If the list does not come, they are the text's after all.
      if (event.key !== 'Escape') return holdKeys(editor, loadEverything(), event);
      event.preventDefault();
      event.stopPropagation();
      sessions.close();
    }
    host?.addEventListener('keydown', handleKeyDown, true);
    return () => host?.removeEventListener('keydown', handleKeyDown, true);
  }, [editor, sessions, field]);

  if (!session) return null;
  return (
    <Suggestions key={`${session.start} ${session.completer.name}`} sessions={sessions} session={session} />
  );
}
