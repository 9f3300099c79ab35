'use client';
import { useState } from 'react';
import { __, sprintf } from '../../i18n/index.js';
import { Button, CheckboxControl, Modal, speak } from '../../index.js';
import { nameRun } from '../commands/name-run.js';
import { useEditor } from '../context.js';
import { isLockable } from '../state/block-options.js';
import { locate } from '../state/block-edits.js';
import { getLock, setLock, type Lock } from '../state/locks.js';

export function LockDialog({ run, onClose }: { run: readonly string[]; onClose: () => void }) {
  const editor = useEditor();
  const { state } = editor;
  // Only what the user touches, so that blocks which differ in the other respect stay as they are.
  const [wanted, setWanted] = useState<Partial<Lock>>({});
  const locks = (locate(state, run)?.blocks ?? [])
    .filter((block) => isLockable(state, block))
    .map(({ clientId }) => getLock(state, clientId));
  const name = nameRun(state, run);

  function choice(key: keyof Lock) {
    const count = locks.filter((lock) => wanted[key] ?? lock[key]).length;
    return {
      checked: count === locks.length,
      indeterminate: count > 0 && count < locks.length,
      onChange: (isOn: boolean) => setWanted({ ...wanted, [key]: isOn }),
    };
  }

  function apply() {
    onClose();
    if (!editor.post.dispatch(setLock(editor.state, run, wanted))) return;
    const isLocked = locks.some((lock) => Object.values({ ...lock, ...wanted }).includes(true));
    // translators: %s is a block's title, or a number of blocks.
    speak(sprintf(isLocked ? __('%s locked.', 'quoin') : __('%s unlocked.', 'quoin'), name));
  }

  return (
    <Modal
      // translators: %s is a block's title, or a number of blocks.
      title={sprintf(__('Lock %s', 'quoin'), name)}
      size="small"
      onRequestClose={onClose}
      // A form of its own could be inside the host's.
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || !(event.target as Element).matches('input')) return;
        event.preventDefault();
        apply();
      }}
    >
      <div className="quoin-lock-choices">
        <CheckboxControl
          label={__('Prevent moving', 'quoin')}
          help={__('It keeps its place among its neighbours.', 'quoin')}
          {...choice('move')}
        />
        <CheckboxControl
          label={__('Prevent removal', 'quoin')}
          help={__('It cannot be deleted, changed in type or taken out of its container.', 'quoin')}
          {...choice('remove')}
        />
      </div>
      <div className="quoin-modal__actions">
        <Button onClick={onClose}>{__('Cancel', 'quoin')}</Button>
        <Button variant="primary" onClick={apply}>
          {__('Apply', 'quoin')}
        </Button>
      </div>
    </Modal>
  );
}
