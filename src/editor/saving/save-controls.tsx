'use client';
import { Check, Circle, CircleAlert, CircleDashed, History } from 'lucide-react';
import { useId } from 'react';
import { __ } from '../../i18n/index.js';
import { Button, Icon } from '../../index.js';
import type { Storage } from '../../storage/index.js';
import { useEditor, useHost, useIsReadOnly, useStore } from '../context.js';
import { replacedIn } from './replaced-versions.js';
import { findSaveCommand } from './save-shortcut.js';
import type { SavingState } from './saving-state.js';
import { savingOf } from './saving.js';
import { showVersions } from './show-versions.js';
import { useSavingState } from './use-saving.js';

function standingOf({ status, isSaving, isDirty, isAutosaved, problem, leftover, postId }: SavingState) {
  if (status !== 'ready') return undefined;
  if (isSaving) return 'saving';
  if (leftover === 'fault' || (problem && isDirty)) return 'failed';
  if (problem) return 'outdated';
  if (leftover === 'upload') return 'uploading';
  if (isDirty) return isAutosaved ? 'autosaved' : 'unsaved';
  return postId === undefined ? 'new' : 'saved';
}

const describe = () => ({
  new: { icon: CircleDashed, text: __('Not saved yet', 'quoin') },
  unsaved: { icon: Circle, text: __('Unsaved changes', 'quoin') },
  autosaved: { icon: Circle, text: __('Unsaved changes, backed up', 'quoin') },
  uploading: { icon: CircleDashed, text: __('Uploading…', 'quoin') },
  saving: { icon: CircleDashed, text: __('Saving…', 'quoin') },
  saved: { icon: Check, text: __('Saved', 'quoin') },
  failed: { icon: CircleAlert, text: __('Not saved', 'quoin') },
  outdated: { icon: CircleAlert, text: __('Out of date', 'quoin') },
});

/** It shows only once the post has a replaced version. */
function VersionsButton({ storage }: { storage: Storage }) {
  const editor = useEditor();
  const name = useSavingState((state) => state.name ?? '');
  if (!useStore(replacedIn(storage).counts, (counts) => counts.get(name))) return null;
  return (
    <Button
      icon={History}
      label={__('Replaced versions', 'quoin')}
      aria-haspopup="dialog"
      className="quoin-save__versions"
      onClick={() => showVersions(editor)}
    />
  );
}

/** Whether the post is saved, and the Save button. It shows nothing in an editor that does not save. */
export function SaveControls() {
  const editor = useEditor();
  const isOn = useSavingState(({ status }) => status !== 'off');
  const standing = useSavingState(standingOf);
  const isDirty = useSavingState((state) => state.isDirty);
  const isOpen = useStore(editor.post.fault, (fault) => fault?.during !== 'open');
  const isReadOnly = useIsReadOnly();
  useStore(editor.preferences, ({ keys }) => keys);
  const storage = useHost('storage');
  const id = useId();
  if (!isOn || (isReadOnly && !isDirty)) return null;
  const shown = isOpen && standing ? describe()[standing] : undefined;
  return (
    <div className="quoin-ui quoin-save" data-standing={standing}>
      {storage && <VersionsButton storage={storage} />}
      {/* It is no live region: it changes at every pause in typing. A save that was asked for is spoken. */}
      {shown && (
        <span id={id} className="quoin-save__status">
          <Icon icon={shown.icon} />
          <span className="quoin-save__text">{shown.text}</span>
        </span>
      )}
      <Button
        variant={standing === 'saved' ? 'secondary' : 'primary'}
        shortcut={findSaveCommand(editor)?.keys[0]}
        aria-describedby={shown && id}
        disabled={!shown || isReadOnly}
        onClick={() => void savingOf(editor).save()}
      >
        {__('Save', 'quoin')}
      </Button>
    </div>
  );
}
