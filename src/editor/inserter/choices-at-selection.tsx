'use client';
import { useEffect, useMemo } from 'react';
import { useEditor, useEditorState } from '../context.js';
import { findInsertionPlace } from '../state/block-edits.js';
import type { Choice } from './choice-grid.js';
import { Choices } from './choices.js';
import { findInlineField } from './inline-place.js';
import { listItems } from './items.js';
import { useCatalogue } from './use-items.js';

export function ChoicesAtSelection() {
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
