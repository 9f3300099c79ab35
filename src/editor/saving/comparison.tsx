'use client';
import { useMemo, useRef, useState } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { Button, ToggleGroupControl, ToggleGroupControlOption, VisuallyHidden } from '../../index.js';
import type { RecordFields } from '../../storage/index.js';
import { StoredPreview } from '../stored/stored-preview.js';
import {
  compareWords,
  findChanges,
  markupLines,
  textLines,
  type Change,
  type Stretch,
} from './differences.js';

export interface ComparisonProps {
  own: RecordFields;
  version: RecordFields;
  /** What the other version is called. */
  label: string;
}

const PAGE_SIZE = 50;
const CONTEXT_LENGTH = 120;

const startOf = (text: string, length: number) => text.slice(0, length).replace(/\p{Cs}$/u, '');
const endOf = (text: string, length: number) => text.slice(-length).replace(/^\p{Cs}/u, '');

/** Text that did not change is there only to show the place. */
const shorten = (text: string) =>
  text.length > 3 * CONTEXT_LENGTH
    ? `${startOf(text, CONTEXT_LENGTH)} … ${endOf(text, CONTEXT_LENGTH)}`
    : text;

/** Screen readers mostly pass over `del` and `ins` in silence, so each says what it is, and where it ends. */
function Words({ text, kind }: Stretch) {
  if (kind === 'same') return <span>{shorten(text)}</span>;
  const Tag = kind === 'removed' ? 'del' : 'ins';
  const opening =
    kind === 'removed' ? __('[Only in this editor:', 'quoin') : __('[Only in the other version:', 'quoin');
  return (
    <Tag className="quoin-diff__mark">
      <VisuallyHidden>{` ${opening} `}</VisuallyHidden>
      <span>{text.replace(/^\n+$/, '¶\n')}</span>
      <VisuallyHidden>{__('] ', 'quoin')}</VisuallyHidden>
    </Tag>
  );
}

function ChangeItem({ change, dir }: { change: Change; dir: string }) {
  const stretches = useMemo(() => compareWords(change), [change]);
  const context = (line: string | undefined) =>
    line && (
      <p dir={dir} className="quoin-diff__context">
        {line.length > CONTEXT_LENGTH ? `${startOf(line, CONTEXT_LENGTH)}…` : line}
      </p>
    );
  return (
    <li tabIndex={-1} className="quoin-focusable quoin-diff__change">
      {context(change.before)}
      <p dir={dir} className="quoin-diff__words">
        {stretches.map((stretch, index) => (
          <Words key={index} {...stretch} />
        ))}
      </p>
      {context(change.after)}
    </li>
  );
}

function Changes({ changes, isMarkup }: { changes: readonly Change[]; isMarkup: boolean }) {
  const [count, setCount] = useState(PAGE_SIZE);
  const list = useRef<HTMLOListElement>(null);
  // The button may be gone once the last have come.
  useClientLayoutEffect(() => {
    if (count > PAGE_SIZE) (list.current?.children[count - PAGE_SIZE] as HTMLElement | undefined)?.focus();
  }, [count]);
  return (
    <div
      role="group"
      aria-label={__('Differences', 'quoin')}
      // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls.
      tabIndex={0}
      className="quoin-focusable quoin-diff"
    >
      <ol ref={list} className="quoin-diff__list" data-markup={isMarkup ? '' : undefined}>
        {changes.slice(0, count).map((change, index) => (
          <ChangeItem key={index} change={change} dir={isMarkup ? 'ltr' : 'auto'} />
        ))}
      </ol>
      {changes.length > count && (
        <Button className="quoin-diff__more" onClick={() => setCount(count + PAGE_SIZE)}>
          {__('Show more', 'quoin')}
        </Button>
      )}
    </div>
  );
}

function Whole({ label, text: { title, content } }: { label: string; text: RecordFields }) {
  return (
    <div className="quoin-compare__version">
      <h3>{label}</h3>
      {/* eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls. */}
      <div role="group" aria-label={label} tabIndex={0} className="quoin-focusable quoin-compare__text">
        <p className="quoin-compare__title" dir="auto">
          {title || __('Untitled', 'quoin')}
        </p>
        <div className="quoin-content">
          <StoredPreview markup={content} />
        </div>
      </div>
    </div>
  );
}

function changesBy(
  toLines: (markup: string) => string[],
  own: RecordFields,
  version: RecordFields,
): Change[] {
  // translators: %s is the title of a post.
  const titleOf = ({ title }: RecordFields) => [sprintf(__('Title: %s', 'quoin'), title)];
  return [
    ...findChanges(titleOf(own), titleOf(version)),
    ...findChanges(toLines(own.content), toLines(version.content)),
  ];
}

/** What differs between the editor's text and another version: in the words, in the markup, or to be read whole. */
export function Comparison({ own, version, label }: ComparisonProps) {
  const inText = useMemo(() => changesBy(textLines, own, version), [own, version]);
  const [view, setView] = useState(inText.length > 0 ? 'text' : 'markup');
  const changes = useMemo(
    () => (view === 'markup' ? changesBy(markupLines, own, version) : inText),
    [view, own, version, inText],
  );
  const total = changes.reduce((sum, { removed, added }) => sum + Math.max(removed.length, added.length), 0);
  // translators: %d is a number.
  const count = sprintf(_n('%d difference.', '%d differences.', total, 'quoin'), total);
  const summary =
    view === 'text'
      ? `${count} ${__('Formatting, addresses and settings are compared under Markup.', 'quoin')}`
      : changes.length > 0 || own.content === version.content
        ? count
        : __('They differ only in white space, or inside a file.', 'quoin');
  return (
    <div className="quoin-comparison">
      <ToggleGroupControl
        label={__('Show', 'quoin')}
        hideLabelFromVision
        value={view}
        onChange={(value) => setView(String(value))}
      >
        <ToggleGroupControlOption value="text" label={__('Words', 'quoin')} />
        <ToggleGroupControlOption value="markup" label={__('Markup', 'quoin')} />
        <ToggleGroupControlOption value="whole" label={__('Both whole', 'quoin')} />
      </ToggleGroupControl>
      <p role="status" className="quoin-comparison__note">
        {view !== 'whole' && summary}
      </p>
      {view === 'whole' ? (
        <div className="quoin-compare">
          <Whole label={__('In this editor', 'quoin')} text={own} />
          <Whole label={label} text={version} />
        </div>
      ) : (
        changes.length > 0 && (
          <>
            <p className="quoin-comparison__key">
              <span>
                <del className="quoin-diff__mark">{__('Struck out', 'quoin')}</del>{' '}
                {__('In this editor', 'quoin')}
              </span>
              <span>
                <ins className="quoin-diff__mark">{__('Underlined', 'quoin')}</ins> {label}
              </span>
            </p>
            <Changes key={view} changes={changes} isMarkup={view === 'markup'} />
          </>
        )
      )}
    </div>
  );
}
