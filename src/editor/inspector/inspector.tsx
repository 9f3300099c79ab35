'use client';
import { TextCursor } from 'lucide-react';
import { useRef, type KeyboardEvent } from 'react';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { __ } from '../../i18n/index.js';
import { Icon, matchesShortcut, Region } from '../../index.js';
import { focusSelection } from '../canvas/focus-selection.js';
import { getCommand, runCommand } from '../commands/table.js';
import { useEditor, useEditorState, usePart, useStore } from '../context.js';
import { BlockSettings, SelectionSummary } from '../deferred/parts.js';
import { fillsOf } from '../plugins/fills.js';
import { getSelectedBlock } from '../state/editor-state.js';
import { InspectorTabs } from './inspector-tabs.js';
import { KeyHints } from './key-hints.js';

const HINTED_COMMANDS = ['focus-toolbar', 'focus-inspector', 'palette', 'help'];

function NoSelection() {
  return (
    <>
      <div className="quoin-inspector__card">
        <Icon icon={TextCursor} />
        <strong>{__('No block selected', 'quoin')}</strong>
        <p>{__('Choose a block in the post, and its settings show here.', 'quoin')}</p>
      </div>
      <KeyHints ids={HINTED_COMMANDS} className="quoin-inspector__section" />
    </>
  );
}

/** The selected block's settings. It follows the canvas in the tab order, and Escape goes back to the caret. */
export function BlockInspector() {
  const editor = useEditor();
  const clientId = useEditorState((state) => getSelectedBlock(state)?.clientId);
  const hasSelection = useEditorState(({ selection }) => selection !== null);
  const hasTabs = useStore(fillsOf(editor).panels, (panels) => panels.length > 0);
  const panelRef = useRef<HTMLDivElement>(null);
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
      label={hasTabs ? __('Settings', 'quoin') : __('Block settings', 'quoin')}
      // It scrolls, and may hold only text.
      tabIndex={hasTabs ? -1 : 0}
      className="quoin-inspector"
      onKeyDown={handleKeyDown}
      onFocus={({ target, currentTarget }) => {
        // Past the tabs, so that the first setting is as few keys away as it is without them.
        if (hasTabs && target === currentTarget)
          panelRef.current?.focus(ringAfterKey({ preventScroll: true }));
      }}
    >
      <InspectorTabs panelRef={panelRef}>
        {clientId && <BlockSettings key={clientId} clientId={clientId} />}
        {!clientId && (hasSelection ? <SelectionSummary /> : <NoSelection />)}
      </InspectorTabs>
    </Region>
  );
}
