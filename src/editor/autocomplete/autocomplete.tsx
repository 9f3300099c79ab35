'use client';
import { useEffect, useMemo, useState } from 'react';
import { __ } from '../../i18n/index.js';
import { SuggestionList } from '../../index.js';
import { useEditor, useStore } from '../context.js';
import { useReusableItems } from '../inserter/use-reusable-items.js';
import { createBlockCompleter } from './block-completer.js';
import type { Completer } from './completer.js';
import { Sessions, type Session } from './session.js';
import { useOptions } from './use-options.js';

interface ListProps {
  sessions: Sessions;
  session: Session;
  /** Gives the options in place of the session's completer. */
  source?: Completer;
}

function List({ sessions, session, source }: ListProps) {
  const { completer, field, query } = session;
  const { suggestions, hasFailed, query: answered } = useOptions(source ?? completer, query, source);
  const anchor = useMemo(() => {
    const { handle } = session.field;
    return {
      getBoundingClientRect: () => handle.getRect(session),
      contextElement: handle.element ?? undefined,
    };
  }, [session]);

  let status;
  if (answered !== query) status = __('Loading…', 'quoin');
  // With a space the writer has moved on, and a list with nothing to say closes.
  else if (hasFailed && !query.includes(' ')) status = __('Suggestions could not be loaded.', 'quoin');

  return (
    <SuggestionList
      label={completer.label ?? __('Suggestions', 'quoin')}
      field={field.handle.element}
      anchor={anchor}
      options={suggestions}
      query={query}
      status={status}
      onChoose={(value) => {
        const chosen = suggestions.find((one) => one.value === value);
        if (chosen) sessions.choose(chosen.option, chosen.label);
      }}
      onClose={sessions.close}
    />
  );
}

/** The `/` menu shows block types at once, and reusable blocks when the storage has listed them. */
function BlockMenu(props: ListProps) {
  const editor = useEditor();
  const { items } = useReusableItems();
  const source = useMemo(() => createBlockCompleter(editor, items), [editor, items]);
  return <List {...props} source={source} />;
}

/** The list of whichever completer has been triggered in the canvas. */
export function Autocomplete() {
  const editor = useEditor();
  const [sessions] = useState(() => new Sessions(editor));
  useEffect(() => sessions.follow(), [sessions]);
  const session = useStore(sessions.current, (current) => current);
  if (!session) return null;
  const Menu = session.completer === sessions.blocks ? BlockMenu : List;
  return <Menu key={`${session.start} ${session.completer.name}`} sessions={sessions} session={session} />;
}
