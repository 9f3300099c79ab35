'use client';
import { useEffect } from 'react';
import { useStore } from '../../editor/context.js';
import type { Autosave } from '../../editor/stored/autosave.js';
import { __, sprintf } from '../../i18n/index.js';
import { Notice } from '../../index.js';

/** How the saving of a menu stands. Only a failure is spoken: a save follows every pause in typing. */
export function SaveStatus({ autosave, isActive }: { autosave: Autosave; isActive: boolean }) {
  const { draft, failure, hasSaved } = useStore(autosave.store, (state) => state);
  useEffect(() => {
    if (!isActive) autosave.flush();
  }, [autosave, isActive]);

  if (failure) {
    const actions = [
      {
        label: failure.isConflict ? __('Save anyway', 'quoin') : __('Try again', 'quoin'),
        onClick: () => void autosave.save(),
      },
      { label: __('Discard my changes', 'quoin'), onClick: () => autosave.discard() },
    ];
    return (
      <Notice status="error" actions={actions} className="quoin-navigation__notice">
        {/* translators: %s is an error message. */}
        {sprintf(__('The menu was not saved. %s Your changes are still here.', 'quoin'), failure.message)}
      </Notice>
    );
  }
  if (!draft && !(hasSaved && isActive)) return null;
  return (
    <span className="quoin-ui quoin-navigation__status">
      {draft ? __('Saving menu…', 'quoin') : __('Menu saved', 'quoin')}
    </span>
  );
}
