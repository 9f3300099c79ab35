'use client';
import { useEffect, useState, type ReactNode } from 'react';
import { foldText } from '../../a11y/typeahead.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { Button, ConfirmDialog, displayShortcut, Modal, SearchControl, speak } from '../../index.js';
import { addedCommandsOf } from '../commands/plugin-commands.js';
import { getCommands } from '../commands/table.js';
import { useEditor, useStore } from '../context.js';
import { BindingRow } from './binding-row.js';
import { isRebound } from './bindings.js';
import { getFixedKeys, type FixedKeys } from './fixed-keys.js';
import { getGroups } from './groups.js';

const PAUSE_MS = 500;

function FixedRow({ label, keys }: FixedKeys) {
  return (
    <li className="quoin-keys__row">
      <span className="quoin-keys__label">{label}</span>
      <span className="quoin-keys__fixed">
        {keys.map((key) => (
          <kbd key={key} dir="ltr">
            {key}
          </kbd>
        ))}
      </span>
    </li>
  );
}

interface Section {
  title: string;
  rows: { words: string; element: ReactNode }[];
}

/** Every key of the editor, from the command table as it stands. */
export function HelpDialog({ onClose }: { onClose: () => void }) {
  const editor = useEditor();
  const [query, setQuery] = useState('');
  const [isResetting, setResetting] = useState(false);
  const stored = useStore(editor.preferences, ({ keys }) => keys);
  // A row that was found by its keys stays while they are changed, since it has focus.
  const [searched, setSearched] = useState(stored);
  useStore(addedCommandsOf(editor), (added) => added);
  const commands = getCommands(editor);

  const all: Section[] = [
    ...getGroups().map(({ name, title }) => ({
      title,
      rows: commands
        .filter(({ group }) => group === name)
        .map((command) => {
          const { id, label, defaultKeys = [] } = command;
          const keys = (Object.hasOwn(searched, id) && searched[id]) || defaultKeys;
          const words = [label, ...keys.map((key) => displayShortcut(key))].join(' ');
          return { words, element: <BindingRow key={id} command={command} /> };
        }),
    })),
    ...getFixedKeys(editor.state.registry, commands).map(({ title, entries }) => ({
      title,
      rows: entries.map((entry, index) => ({
        words: [entry.label, ...entry.keys].join(' '),
        element: <FixedRow key={index} {...entry} />,
      })),
    })),
  ];
  const terms = foldText(query).split(/\s+/);
  const sections = all
    .map(({ title, rows }) => ({
      title,
      rows: rows.filter(({ words }) => terms.every((term) => foldText(`${title} ${words}`).includes(term))),
    }))
    .filter(({ rows }) => rows.length > 0);
  const count = sections.flatMap(({ rows }) => rows).length;

  useEffect(() => {
    if (!query) return;
    // translators: %d is a number of shortcuts.
    const message = sprintf(_n('%d shortcut found.', '%d shortcuts found.', count, 'quoin'), count);
    const timer = setTimeout(() => speak(message), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [query, count]);

  return (
    <Modal title={__('Keyboard shortcuts', 'quoin')} className="quoin-keys" onRequestClose={onClose}>
      <div className="quoin-keys__top">
        <SearchControl
          label={__('Search shortcuts', 'quoin')}
          placeholder={__('Search shortcuts', 'quoin')}
          value={query}
          onChange={(text) => {
            setQuery(text);
            setSearched(stored);
          }}
        />
        <Button
          disabled={!commands.some(isRebound)}
          accessibleWhenDisabled
          onClick={() => setResetting(true)}
        >
          {__('Reset all', 'quoin')}
        </Button>
      </div>
      <p className="quoin-keys__note">
        {count > 0
          ? __('Choose a command’s shortcut to change it.', 'quoin')
          : __('No shortcuts found.', 'quoin')}
      </p>
      {sections.map(({ title, rows }) => (
        <section key={title}>
          <h3 className="quoin-keys__heading">{title}</h3>
          <ul className="quoin-keys__list">{rows.map(({ element }) => element)}</ul>
        </section>
      ))}
      {isResetting && (
        <ConfirmDialog
          title={__('Reset all shortcuts?', 'quoin')}
          confirmButtonText={__('Reset', 'quoin')}
          onCancel={() => setResetting(false)}
          onConfirm={() => {
            setResetting(false);
            editor.prefer({ keys: {} });
            speak(__('All shortcuts are reset.', 'quoin'));
          }}
        >
          {__('Every shortcut that you changed or switched off goes back to its default.', 'quoin')}
        </ConfirmDialog>
      )}
    </Modal>
  );
}
