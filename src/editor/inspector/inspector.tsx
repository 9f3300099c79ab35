'use client';
import { TextCursor } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { useShortcutText } from '../../a11y/use-shortcut-text.js';
import { __ } from '../../i18n/index.js';
import { Icon, matchesShortcut, Region } from '../../index.js';
import { focusSelection } from '../canvas/focus-selection.js';
import type { Command } from '../commands/command.js';
import { getCommand, getCommands, runCommand } from '../commands/table.js';
import { useEditor, useEditorState, usePart } from '../context.js';
import { getSelectedBlock } from '../state/editor-state.js';
import { BlockSettings } from './block-settings.js';
import { SelectionSummary } from './selection-summary.js';

const HINTED_COMMANDS = ['focus-toolbar', 'focus-inspector', 'palette', 'help'];

function Hint({ command }: { command: Command }) {
  return (
    <div>
      <dt>{command.label}</dt>
      <dd>
        <kbd>{useShortcutText(command.keys[0]).display}</kbd>
      </dd>
    </div>
  );
}

function Hints() {
  const commands = getCommands(useEditor());
  return (
    <dl className="quoin-inspector__section quoin-inspector__hints">
      {HINTED_COMMANDS.flatMap((id) =>
        commands.filter((command) => command.id === id && command.keys.length > 0),
      ).map((command) => (
        <Hint key={command.id} command={command} />
      ))}
    </dl>
  );
}

function NoSelection() {
  return (
    <>
      <div className="quoin-inspector__card">
        <Icon icon={TextCursor} />
        <strong>{__('No block selected', 'quoin')}</strong>
        <p>{__('Choose a block in the post, and its settings show here.', 'quoin')}</p>
      </div>
      <Hints />
    </>
  );
}

/** The selected block's settings. It follows the canvas in the tab order, and Escape goes back to the caret. */
export function BlockInspector() {
  const editor = useEditor();
  const clientId = useEditorState((state) => getSelectedBlock(state)?.clientId);
  const hasSelection = useEditorState(({ selection }) => selection !== null);
  usePart('inspector');

  function handleKeyDown(event: KeyboardEvent) {
    if (event.defaultPrevented || event.nativeEvent.isComposing) return;
    // The editor's shortcuts stop at a popover, but a colour is set while its popover stays open.
    const ids = (event.target as Element).closest('.quoin-inspector__popover') ? ['undo', 'redo'] : [];
    const command = ids
      .map((id) => getCommand(editor, id))
      .find(({ keys }) => keys.some((key) => matchesShortcut(event, key)));
    if (!command && event.key !== 'Escape') return;
    event.preventDefault();
    if (command) runCommand(editor, command);
    else focusSelection(editor);
  }

  return (
    <Region
      ref={editor.view.refs.inspector}
      as="div"
      role="group"
      label={__('Block settings', 'quoin')}
      // It scrolls, and may hold only text.
      tabIndex={0}
      className="quoin-inspector"
      onKeyDown={handleKeyDown}
    >
      {clientId && <BlockSettings key={clientId} clientId={clientId} />}
      {!clientId && (hasSelection ? <SelectionSummary /> : <NoSelection />)}
    </Region>
  );
}
