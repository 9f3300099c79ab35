'use client';
import { Check, X } from 'lucide-react';
import { useId, useRef, useState, type KeyboardEvent } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { isUnhandledEscape } from '../../a11y/unhandled-escape.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { classNames } from '../../components/class-names.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { Button, Icon, Region } from '../../index.js';
import { useEditor, useHost, usePart, useStore } from '../context.js';
import { leaveForCanvas } from '../list-view/list-focus.js';
import { shareRoom } from '../share-room.js';
import { describeCount } from './describe-count.js';
import { IssueCard } from './issue-card.js';
import { closeChecks } from './open-checks.js';
import { useReport } from './use-report.js';
import { watcherOf, type Report } from './watcher.js';

const PAGE_SIZE = 50;

export interface ChecksPanelProps {
  /** A class for the panel, to size and place it. Default: none. */
  className?: string;
}

function Failures({ failures }: Pick<Report, 'failures'>) {
  return failures.map(({ rule, message }) => (
    <p key={rule} className="quoin-checks__failure">
      <strong>
        {rule
          ? // translators: %s is the id of a rule, such as alt-missing.
            sprintf(__('The check “%s” could not finish.', 'quoin'), rule)
          : __('The checks could not run.', 'quoin')}
      </strong>{' '}
      <bdi>{message}</bdi>
    </p>
  ));
}

function summarize({ issues, unchecked, failures }: Report): string {
  if (failures.length > 0 && issues.length === 0) return __('Incomplete', 'quoin');
  if (unchecked.length === 0) return describeCount(issues.length);
  // translators: %1$s is a count such as "3 issues", and %2$d a number of things that could not be checked.
  const both = _n('%1$s, %2$d not checked', '%1$s, %2$d not checked', unchecked.length, 'quoin');
  return sprintf(both, describeCount(issues.length), unchecked.length);
}

function AllClear() {
  return (
    <div className="quoin-checks__clear">
      <span className="quoin-checks__tick">
        <Icon icon={Check} size={22} />
      </span>
      <strong>{__('All clear', 'quoin')}</strong>
      <p>
        {__(
          'Checks catch only some problems. Before you publish, make sure that the alt text fits and the headings make sense.',
          'quoin',
        )}
      </p>
    </div>
  );
}

function Panel({ className }: ChecksPanelProps) {
  const editor = useEditor();
  const watcher = watcherOf(editor);
  const id = useId();
  const ref = useRef<HTMLElement>(null);
  const report = useReport((latest) => latest);
  const visit = useStore(watcher.visit, (request) => request);
  const isFramed = useStore(editor.parts, (parts) => parts.has('frame'));
  usePart('checks');

  const { issues: found = [], unchecked = [], failures = [] } = report ?? {};
  const issues = [...found, ...unchecked];
  const visited = visit ? issues.findIndex(({ key }) => key === visit.key) : -1;
  // A long list is shown a page at a time, so that a post with thousands of issues opens at once.
  const [wantedPage, setPage] = useState(0);
  const lastPage = Math.max(0, Math.ceil(issues.length / PAGE_SIZE) - 1);
  const page = visited >= 0 ? Math.floor(visited / PAGE_SIZE) : Math.min(wantedPage, lastPage);
  if (page !== wantedPage) setPage(page);
  const first = page * PAGE_SIZE;
  const shown = issues.slice(first, first + PAGE_SIZE);

  useClientLayoutEffect(() => {
    watcher.panel = ref.current;
    const body = ref.current?.parentElement;
    const close = () => editor.setUi({ isChecksOpen: false });
    const stop = isFramed && body ? shareRoom(editor, body, (ui) => ui.isInspectorOpen, close) : undefined;
    return () => {
      stop?.();
      watcher.panel = null;
    };
  }, [editor, watcher, isFramed]);

  useClientLayoutEffect(() => {
    const panel = ref.current;
    if (!visit || !panel) return;
    watcher.visit.set(undefined);
    const target = panel.querySelectorAll<HTMLElement>('.quoin-checks__jump')[visited - first];
    (target ?? panel).focus(ringAfterKey({ preventScroll: Boolean(target) && hasFocusWithin(panel) }));
    target?.parentElement?.scrollIntoView?.({ block: 'nearest' });
  }, [watcher, visit, visited, first]);

  function handleKeyDown(event: KeyboardEvent) {
    if (!isUnhandledEscape(event)) return;
    event.preventDefault();
    leaveForCanvas(editor);
  }

  const turnTo = (index: number) => watcher.visit.set({ key: issues[index]?.key });
  const isClear = report && issues.length + failures.length === 0;
  const after = issues.length - first - shown.length;
  return (
    <Region
      ref={ref}
      as="div"
      role="group"
      label={__('Accessibility checks', 'quoin')}
      aria-describedby={id}
      aria-busy={!report}
      // It scrolls, and may hold only text.
      tabIndex={0}
      className={classNames('quoin-checks', className)}
      onKeyDown={handleKeyDown}
    >
      <div className="quoin-checks__top">
        <strong>{__('Accessibility', 'quoin')}</strong>
        <span id={id}>{report ? summarize(report) : __('Checking…', 'quoin')}</span>
        {isFramed && (
          <Button
            size="small"
            icon={X}
            label={__('Close checks', 'quoin')}
            onClick={() => closeChecks(editor)}
          />
        )}
      </div>
      <Failures failures={failures} />
      {isClear && <AllClear />}
      {page > 0 && (
        <Button size="small" className="quoin-checks__more" onClick={() => turnTo(first - 1)}>
          {__('Show earlier issues', 'quoin')}
        </Button>
      )}
      {shown.length > 0 && (
        <ol className="quoin-checks__issues" start={first + 1}>
          {shown.map((issue) => (
            <IssueCard key={issue.key} issue={issue} />
          ))}
        </ol>
      )}
      {after > 0 && (
        <Button size="small" className="quoin-checks__more" onClick={() => turnTo(first + PAGE_SIZE)}>
          {/* translators: %d is a number of accessibility problems. */}
          {sprintf(_n('Show later issues (%d more)', 'Show later issues (%d more)', after, 'quoin'), after)}
        </Button>
      )}
    </Region>
  );
}

/** The post's accessibility issues, each with a way to its block and its fixes. Escape goes back to the post. */
export function ChecksPanel(props: ChecksPanelProps) {
  return useHost('checks') === false ? null : <Panel {...props} />;
}
