'use client';
import { useRef, useState } from 'react';
import { useFieldLocale } from '../../components/base-control/use-field-locale.js';
import { __, sprintf } from '../../i18n/index.js';
import { Notice, type NoticeAction } from '../../index.js';
import type { RecordFields } from '../../storage/index.js';
import { useEditor, useStore } from '../context.js';
import { CompareDialog } from '../deferred/parts.js';
import { formatTime } from './format-time.js';
import type { Offer } from './local-drafts.js';
import { download } from './rescue.js';
import { savingOf } from './saving.js';
import { sharedWorkOf, type SharedOffer } from './shared-work.js';
import { tellOfKept } from './show-versions.js';
import { useSavingState } from './use-saving.js';

interface AnyOfferProps {
  offer: Offer;
  /** Says what is offered, given its time. */
  describe(time: string): string;
  /** Says that its record has been saved since, if it has. */
  warning?: string;
  /** What it would take the place of. */
  readOwn(): RecordFields;
  onRestore?(): void;
  onDiscard(): void;
}

/** It stays until it is answered, and typing does not answer it. */
function AnyOffer({ offer, describe, warning, readOwn, onRestore, onDiscard }: AnyOfferProps) {
  const editor = useEditor();
  const [own, setOwn] = useState<RecordFields>();
  const ref = useRef<HTMLDivElement>(null);
  const language = useFieldLocale(ref);
  const time = formatTime(offer.time, language);

  const restore: NoticeAction = {
    label: __('Restore', 'quoin'),
    variant: 'primary',
    onClick: () => onRestore?.(),
  };
  const take: NoticeAction = {
    label: __('Download', 'quoin'),
    onClick: ({ currentTarget }) => void download(editor, offer, currentTarget),
  };
  const compare = { label: __('Compare', 'quoin'), onClick: () => setOwn(readOwn()) };
  const discard: NoticeAction = { label: __('Discard', 'quoin'), variant: 'tertiary', onClick: onDiscard };
  return (
    <>
      <Notice
        ref={ref}
        status={warning ? 'warning' : 'info'}
        spokenMessage={language === undefined ? null : undefined}
        actions={onRestore ? [restore, compare, discard] : [take, discard]}
      >
        {describe(time)} {warning}
      </Notice>
      {own && (
        <CompareDialog
          own={own}
          // translators: %s is a date and time.
          label={sprintf(__('The version from %s', 'quoin'), time)}
          version={offer}
          actions={[take, restore]}
          onClose={() => setOwn(undefined)}
        />
      )}
    </>
  );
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

/** Offers a draft or an autosave of the post. */
export function OfferNotice({ offer, canRestore }: { offer: Offer; canRestore: boolean }) {
  const saving = savingOf(useEditor());
  const isStale = useSavingState((state) => state.isOfferStale) && canRestore && offer.source !== 'aside';
  return (
    <AnyOffer
      offer={offer}
      describe={(time) => sprintf(describeSource(offer.source), time)}
      warning={isStale ? __('The post has been changed since.', 'quoin') : undefined}
      readOwn={() => saving.text}
      onRestore={canRestore ? () => saving.restore(offer) : undefined}
      onDiscard={() => saving.discard(offer)}
    />
  );
}

/** Offers a draft of a reusable block or a menu. */
export function SharedOfferNotice({ found }: { found: SharedOffer }) {
  const editor = useEditor();
  const { shared, offer } = found;
  const revision = useStore(shared.cache.storeOf(shared.id), ({ record }) => record?.revision);
  const message = {
    // translators: 1 is the name of a reusable block, and 2 a date and time.
    block: __('This device has unsaved changes to the reusable block “%1$s” from %2$s.', 'quoin'),
    // translators: 1 is the name of a menu, and 2 a date and time.
    menu: __('This device has unsaved changes to the menu “%1$s” from %2$s.', 'quoin'),
  }[shared.cache.kind];
  return (
    <AnyOffer
      offer={offer}
      describe={(time) => sprintf(message, offer.title || __('Untitled', 'quoin'), time)}
      warning={revision === offer.revision ? undefined : __('It has been changed since.', 'quoin')}
      readOwn={() => shared.read() ?? { title: '', content: '' }}
      onRestore={() => void sharedWorkOf(editor).restore(found)}
      onDiscard={() => {
        sharedWorkOf(editor).discard(found);
        tellOfKept(editor, __('Unsaved changes discarded.', 'quoin'));
      }}
    />
  );
}
