'use client';
import { useEffect, useMemo, useState } from 'react';
import { Dropdown, ToolbarButton } from '../../index.js';
import { useCommandControl } from '../commands/command-controls.js';
import { showsBlocks } from '../commands/command.js';
import { useEditor, useEditorState, useIsReadOnly, usePart, useStore } from '../context.js';
import { Choices, tools } from '../deferred/parts.js';
import { whenLoaded } from '../on-demand.js';
import { findInsertionPlace } from '../state/block-edits.js';
import type { Choice } from './choice-grid.js';
import { findInlineField, keepClearOfSpot } from './inline-place.js';
import { listItems } from './items.js';
import { useCatalogue } from './use-items.js';

function ChoicesAtSelection() {
  const editor = useEditor();
  const state = useEditorState((current) => current);
  const catalogue = useCatalogue();
  const items = useMemo(
    () => listItems(state.registry).filter(({ type }) => findInsertionPlace(state, type.name)),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- The catalogue stands for the registry's contents.
    [state, catalogue],
  );
  const field = findInlineField(editor);
  useEffect(() => {
    field?.markSpot(true);
    return () => field?.markSpot(false);
  }, [field]);

  const close = () => editor.setUi({ isInserterOpen: false });
  const inline = field?.getObjects().map(({ name, title, icon, description, keywords }): Choice => ({
    id: `inline ${name}`,
    title,
    icon,
    description,
    keywords,
    choose() {
      close();
      field.addObject(name);
    },
  }));
  return <Choices items={items} inline={inline} onChoose={close} />;
}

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
    () => (isOpen && button ? keepClearOfSpot(editor, button) : undefined),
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
          onClick={() => whenLoaded(editor, tools, onToggle)}
        />
      )}
      renderContent={() => <ChoicesAtSelection />}
    />
  );
}
