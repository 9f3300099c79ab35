'use client';
import { Repeat2 } from 'lucide-react';
import { onEnter } from '../../a11y/on-enter.js';
import { useIsReadOnly, useStore } from '../../editor/context.js';
import type { Store } from '../../editor/state/store.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, Icon, Notice, TextControl } from '../../index.js';
import type { Instance } from './instance.js';
import type { Session } from './session.js';

export function EditingPanel({ instance, session }: { instance: Instance; session: Store<Session> }) {
  const { base, title, saving, failure } = useStore(session, (value) => value);
  const isSaving = saving !== undefined;
  const isReadOnly = useIsReadOnly();
  const save = () => void instance.save(failure?.isConflict);

  return (
    <div className="quoin-ui quoin-reusable__panel" data-block-header="">
      <span className="quoin-reusable__name">
        <Icon icon={Repeat2} />
        <TextControl
          label={__('Name', 'quoin')}
          hideLabelFromVision
          autoComplete="off"
          value={title}
          placeholder={base.title}
          readOnly={isReadOnly}
          onChange={(text) => session.set({ ...session.get(), title: text })}
          onKeyDown={onEnter(() => isReadOnly || void instance.save())}
        />
      </span>
      <div className="quoin-reusable__actions">
        <Button size="small" variant="primary" isBusy={isSaving} disabled={isReadOnly} onClick={save}>
          {isSaving
            ? __('Saving…', 'quoin')
            : !failure
              ? __('Save', 'quoin')
              : failure.isConflict
                ? __('Save anyway', 'quoin')
                : __('Try again', 'quoin')}
        </Button>
        <Button size="small" disabled={isSaving} onClick={() => instance.cancel()}>
          {__('Cancel', 'quoin')}
        </Button>
        <Button
          size="small"
          variant="tertiary"
          disabled={isSaving || isReadOnly}
          onClick={() => instance.detach(base)}
        >
          {__('Detach', 'quoin')}
        </Button>
      </div>
      {failure && (
        <Notice status="error">
          {/* translators: %s is an error message. */}
          {sprintf(__('Not saved. %s Your changes are still here.', 'quoin'), failure.message)}
        </Notice>
      )}
    </div>
  );
}
