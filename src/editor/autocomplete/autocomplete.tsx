'use client';
import { useEffect, useState } from 'react';
import { useEditor, useStore } from '../context.js';
import { Suggestions } from '../deferred/parts.js';
import { Sessions } from './session.js';

/** The list of whichever completer has been triggered in the canvas. */
export function Autocomplete() {
  const editor = useEditor();
  const [sessions] = useState(() => new Sessions(editor));
  useEffect(() => sessions.follow(), [sessions]);
  const session = useStore(sessions.current, (current) => current);
  if (!session) return null;
  return (
    <Suggestions key={`${session.start} ${session.completer.name}`} sessions={sessions} session={session} />
  );
}
