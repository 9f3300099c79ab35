'use client';
import { useEffect, useRef, useState, useSyncExternalStore, type KeyboardEvent } from 'react';
import { findTabbable } from '../../a11y/focus-order.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { Button, Dropdown, NavigableGrid, SearchControl, speak, ToolbarButton } from '../../index.js';
import type { Command } from '../commands/command.js';
import { getCommand, getCommands, runCommand } from '../commands/table.js';
import { insertCommandId } from '../commands/inserter-commands.js';
import { useEditor, usePart, useStore } from '../context.js';
import { search } from './search.js';

/** Long enough that the count is not read out over each letter. */
const ANNOUNCE_DELAY_MS = 400;

function Choices() {
  const editor = useEditor();
  const { registry } = editor.state;
  const types = useSyncExternalStore(registry.subscribe, registry.getBlockTypes, registry.getBlockTypes);
  const [query, setQuery] = useState('');
  const grid = useRef<HTMLDivElement>(null);

  const table = new Map(getCommands(editor).map((command) => [command.id, command]));
  const results = search(types, query, (type) => type.keywords)
    .flatMap(({ name }) => table.get(insertCommandId(name)) ?? [])
    .filter((command) => command.isEnabled(editor));
  const count = results.length;
  const summary = count
    ? // translators: %d is a number of block types.
      sprintf(_n('%d block found.', '%d blocks found.', count, 'quoin'), count)
    : __('No blocks found.', 'quoin');

  useEffect(() => {
    if (!query) return;
    const timer = setTimeout(speak, ANNOUNCE_DELAY_MS, summary);
    return () => clearTimeout(timer);
  }, [query, summary]);

  function choose(command: Command) {
    editor.setUi({ isInserterOpen: false });
    runCommand(editor, command);
  }

  function handleSearchKey(event: KeyboardEvent) {
    if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    if (event.key === 'ArrowDown') findTabbable(grid.current ?? event.currentTarget)[0]?.focus();
    else if (results[0]) choose(results[0]);
  }

  return (
    <>
      <SearchControl
        label={__('Search for a block', 'quoin')}
        value={query}
        onChange={setQuery}
        onKeyDown={handleSearchKey}
      />
      {count === 0 ? (
        <p className="quoin-inserter__empty">{summary}</p>
      ) : (
        <NavigableGrid ref={grid} label={__('Blocks', 'quoin')} className="quoin-inserter__grid">
          {results.map((command) => (
            <Button
              key={command.id}
              variant="tertiary"
              icon={command.icon}
              className="quoin-inserter__item"
              onClick={() => choose(command)}
            >
              {command.label}
            </Button>
          ))}
        </NavigableGrid>
      )}
    </>
  );
}

/** The button that adds a block, and its searchable list. */
export function Inserter() {
  const editor = useEditor();
  usePart('inserter');
  const command = getCommand(editor, 'toggle-inserter');
  const isOpen = useStore(editor.ui, (ui) => ui.isInserterOpen);
  const isEnabled = useStore(editor.post.fault, () => command.isEnabled(editor));
  return (
    <Dropdown
      open={isOpen}
      onToggle={(willOpen) => willOpen === editor.ui.get().isInserterOpen || runCommand(editor, command)}
      contentClassName="quoin-inserter"
      renderToggle={({ onToggle }) => (
        <ToolbarButton
          variant="primary"
          icon={command.icon}
          label={command.label}
          disabled={!isEnabled}
          onClick={onToggle}
        />
      )}
      renderContent={() => <Choices />}
    />
  );
}
