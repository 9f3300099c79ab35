'use client';
import { useEffect, useRef, useState } from 'react';
import { useFieldLocale } from '../../components/base-control/use-field-locale.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, Modal, Notice, SelectControl, speak, Spinner } from '../../index.js';
import type { RecordFields, Storage } from '../../storage/index.js';
import { useEditor, useIsReadOnly, useStore } from '../context.js';
import type { EditorController } from '../controller.js';
import { describeCause } from '../describe-cause.js';
import { Comparison } from './comparison.js';
import { formatTime } from './format-time.js';
import { isSame } from './problem.js';
import { replacedIn, type Version } from './replaced-versions.js';
import { download } from './rescue.js';
import { savingOf } from './saving.js';
import { sharedWorkOf } from './shared-work.js';
import { useSavingState } from './use-saving.js';

/** The post, or a reusable block or menu in it. */
interface Subject {
  name: string;
  /** What it is called, unless it is the post. */
  label?: string;
  own: RecordFields;
  restore?(text: RecordFields): void;
}

interface Entry {
  subject: Subject;
  version: Version;
}

function subjectsOf(editor: EditorController): Subject[] {
  const saving = savingOf(editor);
  const { name } = saving.store.get();
  const restore = saving.canSave ? (text: RecordFields) => void saving.restoreVersion(text) : undefined;
  const shared = sharedWorkOf(editor).all.map((one): Subject => {
    const own = one.read() ?? { title: '', content: '' };
    return {
      name: one.cache.nameOf(one.id),
      label: own.title || __('Untitled', 'quoin'),
      own,
      restore: (text) => void one.restore(text, { takesFocus: true }),
    };
  });
  return name ? [{ name, own: saving.text, restore }, ...shared] : shared;
}

async function findEntries(storage: Storage, subjects: readonly Subject[]) {
  const lists = await Promise.all(subjects.map(({ name }) => replacedIn(storage).list(name)));
  const entries = subjects.flatMap((subject, index) =>
    (lists[index]?.versions ?? []).map((version): Entry => ({ subject, version })),
  );
  // What the editor already shows is the last that anyone is looking for.
  const rank = ({ subject, version }: Entry) => (isSame(version, subject.own) ? 0 : version.time);
  return {
    entries: entries.sort((a, b) => rank(b) - rank(a)),
    error: lists.find(({ error }) => error)?.error,
  };
}

function describe({ subject, version }: Entry, language: string | undefined): string {
  const reason = {
    replaced: __('Replaced in the editor', 'quoin'),
    theirs: __('Saved elsewhere', 'quoin'),
    discarded: __('Discarded', 'quoin'),
  }[version.reason ?? 'replaced'];
  return [subject.label, reason, formatTime(version.time, language, 'medium')].filter(Boolean).join(' · ');
}

/** Lists every text of the post, its reusable blocks and its menus that was replaced or discarded on this device. */
export function VersionsDialog({ storage, onClose }: { storage: Storage; onClose(): void }) {
  const editor = useEditor();
  const replaced = replacedIn(storage);
  const isReadOnly = useIsReadOnly();
  // The host may open another post while the dialog is up.
  const name = useSavingState((state) => state.name);
  const counts = useStore(replaced.counts, (all) => all);
  const [found, setFound] = useState<{ entries: Entry[]; error?: unknown }>();
  const [key, setKey] = useState<string>();
  const [deleted, setDeleted] = useState<Entry>();
  const body = useRef<HTMLDivElement>(null);
  const language = useFieldLocale(body);

  useEffect(() => {
    let isCurrent = true;
    void findEntries(storage, subjectsOf(editor)).then((result) => isCurrent && setFound(result));
    return () => void (isCurrent = false);
  }, [editor, storage, name, counts]);

  const entries = found?.entries ?? [];
  const chosen = entries.find(({ version }) => version.key === key) ?? entries[0];

  function remove(entry: Entry) {
    body.current?.focus();
    replaced.remove(entry.subject.name, entry.version).then(
      () => setDeleted(entry),
      (error: unknown) => setFound({ entries, error }),
    );
  }

  function keepAgain({ subject, version }: Entry) {
    body.current?.focus();
    setDeleted(undefined);
    void replaced.keep(subject.name, version, version.reason, version.time);
    speak(__('The version is back.', 'quoin'));
  }

  function restore({ subject, version }: Entry) {
    onClose();
    subject.restore?.(version);
  }

  return (
    <Modal title={__('Replaced versions', 'quoin')} size="large" focusOnMount onRequestClose={onClose}>
      <div ref={body} tabIndex={-1} className="quoin-focusable quoin-comparison">
        {!found && <Spinner />}
        {found?.error !== undefined && (
          <Notice status="error">
            {/* translators: %s is an error message. */}
            {sprintf(
              __('This device’s versions could not be reached. %s', 'quoin'),
              describeCause(found.error),
            )}
          </Notice>
        )}
        {deleted && (
          <Notice actions={[{ label: __('Keep it', 'quoin'), onClick: () => keepAgain(deleted) }]}>
            {__('The version was deleted from this device.', 'quoin')}
          </Notice>
        )}
        {found && !chosen && (
          <p className="quoin-comparison__note">
            {__(
              'There are none. A text that is replaced or discarded is kept here, on this device.',
              'quoin',
            )}
          </p>
        )}
        {chosen && (
          <>
            <SelectControl
              label={__('Version', 'quoin')}
              help={
                chosen.version.isInMemory &&
                __('This device could not keep it. Download it before you leave the page.', 'quoin')
              }
              value={chosen.version.key}
              options={entries.map((entry) => ({
                value: entry.version.key,
                label: describe(entry, language),
              }))}
              onChange={(value) => setKey(String(value))}
            />
            <Comparison
              key={chosen.version.key}
              own={chosen.subject.own}
              version={chosen.version}
              label={__('The chosen version', 'quoin')}
            />
          </>
        )}
      </div>
      {chosen && (
        <div className="quoin-modal__actions">
          <Button variant="tertiary" isDestructive onClick={() => remove(chosen)}>
            {__('Delete', 'quoin')}
          </Button>
          <Button onClick={({ currentTarget }) => void download(editor, chosen.version, currentTarget)}>
            {__('Download', 'quoin')}
          </Button>
          {chosen.subject.restore && !isReadOnly && (
            <Button variant="primary" onClick={() => restore(chosen)}>
              {__('Restore', 'quoin')}
            </Button>
          )}
        </div>
      )}
    </Modal>
  );
}
