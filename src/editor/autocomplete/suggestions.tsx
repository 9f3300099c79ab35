'use client';
import { useId, useMemo } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __, sprintf } from '../../i18n/index.js';
import { speak, SuggestionList } from '../../index.js';
import { useEditor } from '../context.js';
import { noteAdded } from '../inserter/add-item.js';
import type { InserterItem } from '../inserter/items.js';
import { useReusableItems } from '../inserter/use-reusable-items.js';
import { createBlockCompleter } from './block-completer.js';
import { complete } from './complete.js';
import { reportFault, type Completer } from './completer.js';
import type { Session, Sessions } from './session.js';
import { useOptions } from './use-options.js';

interface SuggestionsProps {
  sessions: Sessions;
  session: Session;
}

function List({ sessions, session, completer }: SuggestionsProps & { completer: Completer }) {
  const editor = useEditor();
  const { field, query } = session;
  const isBlockMenu = session.completer === sessions.blocks;
  const {
    suggestions,
    hasFailed,
    query: answered,
  } = useOptions(completer, query, isBlockMenu ? completer : undefined);
  const anchor = useMemo(() => {
    const { handle } = session.field;
    return {
      getBoundingClientRect: () => handle.getRect(session),
      contextElement: handle.element ?? undefined,
    };
  }, [session]);

  // The list belongs to whatever holds the text. Otherwise, going to an option is spoken as leaving each group round it.
  const id = useId();
  const { element } = field.handle;
  useClientLayoutEffect(() => {
    const holder = element?.parentElement?.closest('.quoin-block, .quoin-canvas__content');
    holder?.setAttribute('aria-owns', id);
    return () => holder?.removeAttribute('aria-owns');
  }, [element, id]);

  function choose(option: unknown, label: string) {
    const current = sessions.current.get();
    if (!current) return;
    sessions.close();
    // A tap on an option, while a phone's keyboard is still composing the word.
    current.field.handle.endComposition();
    try {
      if (!complete(editor, current.field, current, completer.getOptionCompletion(option, current.query)))
        return;
      if (isBlockMenu) noteAdded(editor, option as InserterItem);
      // translators: %s is a block's title.
      else speak(sprintf(__('%s added.', 'quoin'), label));
    } catch (error) {
      reportFault(completer, error);
      editor.notify(__('That suggestion could not be added.', 'quoin'));
    }
  }

  let status;
  if (answered !== query) status = __('Loading…', 'quoin');
  // With a space the writer has moved on, and a list with nothing to say closes.
  else if (hasFailed && !query.includes(' ')) status = __('Suggestions could not be loaded.', 'quoin');

  return (
    <SuggestionList
      id={id}
      label={completer.label ?? __('Suggestions', 'quoin')}
      field={element}
      anchor={anchor}
      options={suggestions}
      query={query}
      status={status}
      onChoose={(value) => {
        const chosen = suggestions.find((one) => one.value === value);
        if (chosen) choose(chosen.option, chosen.label);
      }}
      onClose={sessions.close}
    />
  );
}

/** The `/` menu shows block types at once, and reusable blocks when the storage has listed them. */
function BlockMenu(props: SuggestionsProps) {
  const editor = useEditor();
  const { items } = useReusableItems();
  const completer = useMemo(() => createBlockCompleter(editor, items), [editor, items]);
  return <List {...props} completer={completer} />;
}

export function Suggestions(props: SuggestionsProps) {
  const { completer } = props.session;
  return 'options' in completer ? <List {...props} completer={completer} /> : <BlockMenu {...props} />;
}
