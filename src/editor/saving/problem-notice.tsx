'use client';
import { useState } from 'react';
import { __ } from '../../i18n/index.js';
import { Notice, type NoticeAction } from '../../index.js';
import type { RecordFields, StoredRecord } from '../../storage/index.js';
import { useEditor, useIsReadOnly } from '../context.js';
import { CompareDialog } from '../deferred/parts.js';
import type { Problem } from './problem.js';
import { rescueActions } from './rescue.js';
import { savingOf } from './saving.js';

function ConflictNotice({ theirs }: { theirs: StoredRecord }) {
  const editor = useEditor();
  const saving = savingOf(editor);
  const isReadOnly = useIsReadOnly();
  const [own, setOwn] = useState<RecordFields>();
  const take = { label: __('Take theirs', 'quoin'), onClick: () => saving.takeTheirs() };
  const keep = { label: __('Keep mine', 'quoin'), onClick: () => void saving.keepMine() };
  const choices = isReadOnly ? [take] : [keep, take];
  const compare: NoticeAction = {
    label: __('Compare', 'quoin'),
    variant: 'primary',
    onClick: () => setOwn(saving.text),
  };
  return (
    <>
      <Notice status="warning" actions={[compare, ...choices, ...rescueActions(editor, () => saving.text)]}>
        <strong>{__('A newer version was saved in another tab, or by someone else.', 'quoin')}</strong>{' '}
        {!isReadOnly &&
          __(
            'Your text is still here. Keeping it saves it over theirs. The one that you do not choose stays under Replaced versions.',
            'quoin',
          )}
      </Notice>
      {own && (
        <CompareDialog
          own={own}
          label={__('Their version', 'quoin')}
          version={theirs}
          actions={choices}
          onClose={() => setOwn(undefined)}
        />
      )}
    </>
  );
}

function describe({ code, message, during }: Problem): { heading: string; detail: string; advice: string } {
  const heading =
    during === 'autosave' ? __('Autosave failed.', 'quoin') : __('The post was not saved.', 'quoin');
  const kept = __('Your text is still here.', 'quoin');
  switch (code) {
    case 'missing':
      return { heading: __('This post has been deleted.', 'quoin'), detail: '', advice: kept };
    case 'unauthenticated':
      return {
        heading,
        detail: message,
        advice: __('Keep this tab open while you log in: your text is still here.', 'quoin'),
      };
    case 'locked':
      return {
        heading,
        detail: message,
        advice: __('Your text is still here. If you save anyway, their next save may replace it.', 'quoin'),
      };
    case 'full':
      return { heading: __('There is no room to save the post.', 'quoin'), detail: message, advice: kept };
    default:
      return { heading, detail: message, advice: kept };
  }
}

/** It cannot be dismissed: it goes when the text is safe. */
export function ProblemNotice({ problem }: { problem: Problem }) {
  const editor = useEditor();
  const saving = savingOf(editor);
  const isReadOnly = useIsReadOnly();
  if (problem.theirs) return <ConflictNotice theirs={problem.theirs} />;
  const { heading, detail, advice } = describe(problem);
  // Whoever has not asked to save may not want readers to see the changes yet.
  const retry = problem.during === 'autosave' ? () => saving.autosave() : () => saving.save();
  const remedy: NoticeAction =
    problem.code === 'missing'
      ? { label: __('Save as new', 'quoin'), onClick: () => void saving.saveAsNew() }
      : { label: __('Try again', 'quoin'), onClick: () => void retry() };
  const override = { label: __('Save anyway', 'quoin'), onClick: () => void saving.saveDespiteLock() };
  const remedies = problem.code === 'locked' ? [remedy, override] : [remedy];
  return (
    <Notice
      status={problem.during === 'save' ? 'error' : 'warning'}
      actions={[...(isReadOnly ? [] : remedies), ...rescueActions(editor, () => saving.text)]}
    >
      <strong>{heading}</strong> {detail} {advice}
    </Notice>
  );
}
