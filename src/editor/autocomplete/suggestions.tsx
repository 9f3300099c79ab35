'use client';
import { useMemo } from 'react';
import { __ } from '../../i18n/index.js';
import { SuggestionList } from '../../index.js';
import { useEditor } from '../context.js';
import { useReusableItems } from '../inserter/use-reusable-items.js';
import { createBlockCompleter } from './block-completer.js';
import type { Completer } from './completer.js';
import type { Session, Sessions } from './session.js';
import { useOptions } from './use-options.js';

export interface ListProps {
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

export function Suggestions(props: Omit<ListProps, 'source'>) {
  return props.session.completer === props.sessions.blocks ? <BlockMenu {...props} /> : <List {...props} />;
}
