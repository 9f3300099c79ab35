'use client';
import type { ReactNode } from 'react';
import type { RecordState } from '../editor/stored/record-cache.js';
import { __, sprintf } from '../i18n/index.js';
import { Button, Placeholder, Spinner, type IconSource } from '../index.js';

interface UnavailableRecordProps {
  icon: IconSource;
  label: string;
  /** Left out if the editor has no storage. */
  state?: RecordState;
  /** What to say if the storage has no such record. */
  whenMissing: string;
  onRetry?: () => void;
  /** More ways out, once it is known that there is nothing to show. */
  children?: ReactNode;
}

/** Says why a block has no stored content to show. */
export function UnavailableRecord({
  state,
  whenMissing,
  onRetry,
  children,
  ...props
}: UnavailableRecordProps) {
  if (state?.status === 'loading') {
    return (
      <p className="quoin-ui quoin-stored-note" aria-busy="true">
        <Spinner /> <span>{__('Loading…', 'quoin')}</span>
      </p>
    );
  }
  const instructions = !state
    ? __(
        'Its content is kept outside the post, where this editor cannot reach. The block is kept as it is.',
        'quoin',
      )
    : state.status === 'failed'
      ? // translators: %s is an error message.
        sprintf(__('It could not be loaded. %s', 'quoin'), state.error)
      : whenMissing;
  return (
    // The block round it is already a named group.
    <Placeholder {...props} role={undefined} aria-labelledby={undefined} instructions={instructions}>
      {state?.status === 'failed' ? <Button onClick={onRetry}>{__('Try again', 'quoin')}</Button> : children}
    </Placeholder>
  );
}
