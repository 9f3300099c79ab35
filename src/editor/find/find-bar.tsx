'use client';
import { CaseSensitive, ChevronDown, ChevronUp, WholeWord, X } from 'lucide-react';
import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { onEnter } from '../../a11y/on-enter.js';
import { isUnhandledEscape } from '../../a11y/unhandled-escape.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, speak, TextControl } from '../../index.js';
import { useEditor, useIsReadOnly, useStore } from '../context.js';
import { getFinder, nameHiddenText, quoteMatch } from './finder.js';
import { paintMatches } from './highlights.js';
import { MAX_QUERY_LENGTH, type Match } from './search.js';

/** How long typing must pause before the post is searched again, or the count is spoken. */
const PAUSE_MS = 250;

/** Shows a match that the page does not. */
function HiddenMatch({ match }: { match: Match }) {
  const name = nameHiddenText(match);
  const [before, found, after] = quoteMatch(match);
  if (!name) return null;
  return (
    <p className="quoin-find__context">
      <strong>{name}</strong>{' '}
      <bdi>
        <span>{before}</span>
        <mark>{found}</mark>
        <span>{after}</span>
      </bdi>
    </p>
  );
}

/** Find and replace, over the title and every text that the post's blocks declare. */
export function FindBar() {
  const editor = useEditor();
  const finder = getFinder(editor);
  const { query, matches, index, calls } = useStore(finder.store, (findings) => findings);
  const isReadOnly = useIsReadOnly();
  const [replacement, setReplacement] = useState('');
  const [pauses, setPauses] = useState(0);
  const input = useRef<HTMLInputElement>(null);
  const current = matches[index];

  const answered = useRef(0);
  useClientLayoutEffect(() => {
    if (answered.current === calls) return;
    answered.current = calls;
    input.current?.focus();
    input.current?.select();
  }, [calls]);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    function wait() {
      clearTimeout(timer);
      timer = setTimeout(() => {
        finder.refresh();
        // A field that takes focus draws its text anew, which leaves the painted ranges empty.
        setPauses((count) => count + 1);
      }, PAUSE_MS);
    }
    finder.refresh();
    const stops = [editor.post.store.subscribe(wait), editor.post.text.subscribe(wait)];
    return () => {
      for (const stop of stops) stop();
      clearTimeout(timer);
    };
  }, [editor, finder]);

  useEffect(() => paintMatches(editor, matches, index), [editor, matches, index, pauses]);

  useEffect(() => {
    const timer = setTimeout(() => speak(finder.describe()), 2 * PAUSE_MS);
    return () => clearTimeout(timer);
  }, [finder, query]);

  function handleKeyDown(event: KeyboardEvent) {
    if (!isUnhandledEscape(event)) return;
    event.preventDefault();
    finder.close();
  }

  const count = current
    ? // translators: 1 is a match's position and 2 the number of matches.
      sprintf(__('%1$d of %2$d', 'quoin'), index + 1, matches.length)
    : query.text.length > MAX_QUERY_LENGTH
      ? __('Too long', 'quoin')
      : query.text && __('No matches', 'quoin');
  const needsMatch = { size: 'small', disabled: !current, accessibleWhenDisabled: true } as const;
  const field = { hideLabelFromVision: true, autoComplete: 'off', spellCheck: false, dir: 'auto' };

  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- It hears Escape from its controls.
    <div
      role="group"
      aria-label={isReadOnly ? __('Find', 'quoin') : __('Find and replace', 'quoin')}
      className="quoin-find"
      onKeyDown={handleKeyDown}
    >
      <div className="quoin-find__line">
        <div className="quoin-find__query">
          <TextControl
            {...field}
            ref={input}
            label={__('Find', 'quoin')}
            placeholder={__('Find', 'quoin')}
            enterKeyHint="search"
            value={query.text}
            onChange={(text) => finder.ask({ text })}
            onKeyDown={onEnter(({ shiftKey }) => finder.step(shiftKey ? -1 : 1))}
          />
          <span className="quoin-find__count">{count}</span>
        </div>
        <Button
          size="small"
          icon={CaseSensitive}
          label={__('Match case', 'quoin')}
          isPressed={query.matchesCase}
          onClick={() => finder.ask({ matchesCase: !query.matchesCase })}
        />
        <Button
          size="small"
          icon={WholeWord}
          label={__('Whole word', 'quoin')}
          isPressed={query.isWholeWord}
          onClick={() => finder.ask({ isWholeWord: !query.isWholeWord })}
        />
        <Button
          {...needsMatch}
          icon={ChevronUp}
          label={__('Previous match', 'quoin')}
          onClick={() => finder.step(-1)}
        />
        <Button
          {...needsMatch}
          icon={ChevronDown}
          label={__('Next match', 'quoin')}
          onClick={() => finder.step(1)}
        />
      </div>
      {!isReadOnly && (
        <div className="quoin-find__line quoin-find__replace">
          <TextControl
            {...field}
            label={__('Replace with', 'quoin')}
            placeholder={__('Replace with', 'quoin')}
            value={replacement}
            onChange={setReplacement}
            onKeyDown={onEnter(() => finder.replace('current', replacement))}
          />
          <Button {...needsMatch} onClick={() => finder.replace('current', replacement)}>
            {__('Replace', 'quoin')}
          </Button>
          <Button {...needsMatch} onClick={() => finder.replace('all', replacement)}>
            {__('Replace all', 'quoin')}
          </Button>
        </div>
      )}
      <Button
        size="small"
        icon={X}
        label={__('Close find', 'quoin')}
        className="quoin-find__close"
        onClick={() => finder.close()}
      />
      {current && <HiddenMatch match={current} />}
    </div>
  );
}
