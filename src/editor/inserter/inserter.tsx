'use client';
import { useEffect, useMemo, useState } from 'react';
import { ToolbarButton } from '../../index.js';
import { useCommandControl } from '../commands/command-controls.js';
import { showsBlocks } from '../commands/command.js';
import { useEditor, useIsReadOnly, usePart, useStore } from '../context.js';
import { ChoicesAtSelection, Dropdown, tools } from '../deferred/parts.js';
import { openWhenLoaded } from '../on-demand.js';

/** The button that adds a block at the selection, and its searchable list. It can stand in a `Toolbar` or alone. */
export function Inserter() {
  const editor = useEditor();
  usePart('inserter');
  const { label, props } = useCommandControl('toggle-inserter');
  // Not the command's word, which waits for this part to mount and so would be wrong on a server.
  const isReadOnly = useIsReadOnly();
  useStore(editor.post.fault, (fault) => fault);
  const isEnabled = useStore(editor.ui, () => showsBlocks(editor)) && !isReadOnly;
  const isOpen = useStore(editor.ui, (ui) => ui.isInserterOpen);
  useEffect(() => {
    if (!isEnabled) editor.setUi({ isInserterOpen: false });
  }, [editor, isEnabled]);
  const [button, setButton] = useState<HTMLElement | null>(null);
  const popoverProps = useMemo(
    () => (isOpen && button ? tools.store.get()?.keepClearOfSpot(editor, button) : undefined),
    [editor, isOpen, button],
  );

  return (
    <Dropdown
      open={isOpen && isEnabled}
      onToggle={(willOpen) => editor.setUi({ isInserterOpen: willOpen })}
      contentClassName="quoin-inserter"
      popoverProps={popoverProps}
      renderToggle={({ onToggle }) => (
        <ToolbarButton
          {...props}
          ref={setButton}
          variant="primary"
          label={label}
          disabled={!isEnabled}
          onPointerDown={() => editor.syncSelection()}
          onClick={() => openWhenLoaded(editor, tools, onToggle)}
        />
      )}
      renderContent={() => <ChoicesAtSelection />}
    />
  );
}
