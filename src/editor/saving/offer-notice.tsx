'use client';
import { useRef, useState } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __, sprintf } from '../../i18n/index.js';
import { Notice, type NoticeAction } from '../../index.js';
import { useEditor } from '../context.js';
import { CompareDialog } from '../deferred/parts.js';
import type { Offer } from './local-drafts.js';
import { download } from './rescue.js';
import { savingOf } from './saving.js';
import { useSavingState } from './use-saving.js';

function formatTime(time: number, language: string | undefined): string {
  const style = { dateStyle: 'medium', timeStyle: 'short' } as const;
  try {
    return new Date(time).toLocaleString(language || undefined, style);
  } catch {
    // The page's `lang` is no language tag.
    return new Date(time).toLocaleString(undefined, style);
  }
}

const describeSource = (source: Offer['source']) =>
  ({
    // translators: %s is a date and time.
    draft: __('This device has unsaved changes from %s.', 'quoin'),
    // translators: %s is a date and time.
    autosave: __('There is an autosave from %s that is newer than the post.', 'quoin'),
    // translators: %s is a date and time.
    aside: __('The text that was replaced on %s has been set aside.', 'quoin'),
  })[source];

/** Offers a draft or an autosave. It stays until it is answered, and typing does not answer it. */
export function OfferNotice({ offer, canRestore }: { offer: Offer; canRestore: boolean }) {
  const editor = useEditor();
  const saving = savingOf(editor);
  const isStale = useSavingState((state) => state.isOfferStale) && canRestore && offer.source !== 'aside';
  const [isComparing, setComparing] = useState(false);
  const [language, setLanguage] = useState<string>();
  const ref = useRef<HTMLDivElement>(null);
  useClientLayoutEffect(() => setLanguage(ref.current?.closest('[lang]')?.getAttribute('lang') ?? ''), []);

  const restore: NoticeAction = {
    label: __('Restore', 'quoin'),
    variant: 'primary',
    onClick: () => saving.restore(offer),
  };
  const take: NoticeAction = {
    label: __('Download', 'quoin'),
    onClick: ({ currentTarget }) => download(offer, currentTarget),
  };
  const compare = { label: __('Compare', 'quoin'), onClick: () => setComparing(true) };
  const discard: NoticeAction = {
    label: __('Discard', 'quoin'),
    variant: 'tertiary',
    onClick: () => saving.discard(offer),
  };
  return (
    <>
      <Notice
        ref={ref}
        status={isStale ? 'warning' : 'info'}
        spokenMessage={language === undefined ? null : undefined}
        actions={canRestore ? [restore, compare, discard] : [take, discard]}
      >
        {sprintf(describeSource(offer.source), formatTime(offer.time, language))}{' '}
        {isStale && __('The post has been changed since.', 'quoin')}
      </Notice>
      {isComparing && (
        <CompareDialog
          label={formatTime(offer.time, language)}
          version={offer}
          actions={[take, restore]}
          onClose={() => setComparing(false)}
        />
      )}
    </>
  );
}
