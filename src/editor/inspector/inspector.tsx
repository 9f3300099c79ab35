'use client';
import { TextCursor } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { useShortcutText } from '../../a11y/use-shortcut-text.js';
import { __ } from '../../i18n/index.js';
import { Icon } from '../../index.js';
import { getBlockIcon, getBlockTitle, translateMetadata } from '../block-labels.js';
import { focusSelection } from '../canvas/focus-selection.js';
import type { Command } from '../commands/command.js';
import { getCommands } from '../commands/table.js';
import { useEditor, useEditorState, usePart } from '../context.js';
import { Outlet } from '../outlet.js';
import { getSelectedBlock } from '../state/editor-state.js';
import { textAttributeOf } from '../state/text-blocks.js';

const HINTED_COMMANDS = ['focus-toolbar', 'format:core/bold', 'format:core/link', 'undo'];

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
      {HINTED_COMMANDS.flatMap((id) => commands.filter((command) => command.id === id)).map((command) => (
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

function BlockSettings({ name }: { name: string }) {
  const { registry } = useEditor().state;
  const type = registry.getBlockType(name);
  const isValid = useEditorState((state) => getSelectedBlock(state)?.isValid);
  return (
    <>
      <div className="quoin-inspector__card">
        <Icon icon={getBlockIcon(registry, name)} />
        <strong>{getBlockTitle(registry, name)}</strong>
        {type?.description && <p>{translateMetadata(type, 'description', type.description)}</p>}
        {!type && <code>{name}</code>}
      </div>
      {!type?.edit && (
        <p className="quoin-inspector__note">
          {__(
            'This block cannot be edited here. You can move it or remove it, and it is saved exactly as it came.',
            'quoin',
          )}
        </p>
      )}
      {type?.edit && !isValid && (
        <p className="quoin-inspector__note">
          {__('This block has markup of its own, which is kept as you edit.', 'quoin')}
        </p>
      )}
      <Outlet name="inspector" />
      {textAttributeOf(type) && <Hints />}
    </>
  );
}

/** The selected block's settings. It follows the canvas in the tab order, and Escape goes back to the caret. */
export function BlockInspector() {
  const editor = useEditor();
  const name = useEditorState((state) => getSelectedBlock(state)?.name);
  usePart('inspector');

  function handleKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || event.defaultPrevented || event.nativeEvent.isComposing) return;
    event.preventDefault();
    focusSelection(editor);
  }

  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- It hears Escape from its controls.
    <div
      ref={editor.view.refs.inspector}
      role="group"
      aria-label={__('Block settings', 'quoin')}
      // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls, and may hold only text.
      tabIndex={0}
      className="quoin-inspector quoin-focusable"
      onKeyDown={handleKeyDown}
    >
      {name ? <BlockSettings name={name} /> : <NoSelection />}
    </div>
  );
}
