'use client';
import { useEffect, useRef, useState } from 'react';
import { onEnter } from '../../a11y/on-enter.js';
import { messageOf } from '../../blocks/message-of.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, Modal, Notice, TextControl } from '../../index.js';
import { useEditor, useEditorState } from '../context.js';
import { tellOfLosses } from '../saving/filtered.js';
import { locate } from '../state/block-edits.js';
import { selectedIds } from '../state/selection.js';
import { replaceWithReference } from './make-reusable.js';
import type { RecordCache } from './record-cache.js';
import { useCan } from './use-records.js';

export function CreateReusableDialog({ cache }: { cache: RecordCache }) {
  const editor = useEditor();
  const [run] = useState(() => selectedIds(editor.state));
  const [name, setName] = useState('');
  const [isNameMissing, setNameMissing] = useState(false);
  const [error, setError] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const canCreate = useCan(cache);
  const input = useRef<HTMLInputElement>(null);
  const isCancelled = useRef(false);

  // The host may open another post, or make this one read-only, while the dialog is up.
  const isStale = useEditorState(({ tree, isReadOnly }) => isReadOnly || !tree.places.has(run[0] ?? ''));
  useEffect(() => {
    if (isStale) editor.setUi({ dialog: undefined });
  }, [editor, isStale]);

  function cancel() {
    isCancelled.current = true;
    editor.setUi({ dialog: undefined });
  }

  async function create() {
    const title = name.trim();
    if (isBusy || canCreate === false) return;
    setNameMissing(!title);
    if (!title) return input.current?.focus();
    setError(undefined);
    setBusy(true);
    const write = () => editor.state.registry.serialize(locate(editor.state, run)?.blocks ?? []).trim();
    try {
      const content = write();
      const { id, content: kept } = await cache.create({ title, content });
      if (!isCancelled.current) {
        editor.setUi({ dialog: undefined });
        if (write() === content) editor.edit(replaceWithReference(editor.state, run, id));
      }
      // translators: %s is the name of a reusable block.
      editor.notify(sprintf(__('Reusable block “%s” created.', 'quoin'), title), { status: 'success' });
      tellOfLosses(editor, content, kept);
    } catch (cause) {
      // translators: %s is an error message.
      setError(sprintf(__('It could not be created. %s', 'quoin'), messageOf(cause)));
      setBusy(false);
    }
  }

  return (
    <Modal title={__('Create reusable block', 'quoin')} size="small" onRequestClose={cancel}>
      <div className="quoin-stored-form">
        <TextControl
          ref={input}
          label={__('Name', 'quoin')}
          help={__('You will find it in the inserter. A change to it shows wherever it is used.', 'quoin')}
          value={name}
          error={isNameMissing ? __('Give it a name.', 'quoin') : undefined}
          autoComplete="off"
          onChange={(text) => {
            setName(text);
            setNameMissing(false);
          }}
          // A form of its own could be inside the host's.
          onKeyDown={onEnter(() => void create())}
        />
        {canCreate === false && (
          <Notice status="warning">
            {__('You do not have permission to create reusable blocks.', 'quoin')}
          </Notice>
        )}
        {error && <Notice status="error">{error}</Notice>}
      </div>
      <div className="quoin-modal__actions">
        <Button onClick={cancel}>{__('Cancel', 'quoin')}</Button>
        <Button
          variant="primary"
          isBusy={isBusy}
          disabled={canCreate === false}
          onClick={() => void create()}
        >
          {error ? __('Try again', 'quoin') : __('Create', 'quoin')}
        </Button>
      </div>
    </Modal>
  );
}
