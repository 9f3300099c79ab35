'use client';
import { useState } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import type { EditorController } from '../controller.js';
import { isWholeBlocks } from '../state/range-edits.js';
import { Highlighter } from './highlight.js';
import { listenForRangeInput } from './range-input.js';

/** Whoever sets the selection, a caret ends selection mode, and several blocks begin it. */
function followMode(editor: EditorController) {
  const { selection } = editor.state;
  if (!isWholeBlocks(selection)) editor.setUi({ isSelecting: false });
  else if (selection?.start.clientId !== selection?.end.clientId) editor.setUi({ isSelecting: true });
}

/** Looks after the selections that the browser cannot hold, for as long as the canvas is mounted. */
export function useSelection(editor: EditorController): Highlighter {
  const [highlighter] = useState(() => new Highlighter(editor));
  useClientLayoutEffect(() => {
    const { content } = editor.view;
    followMode(editor);
    const stops = [
      editor.post.store.subscribe(() => followMode(editor)),
      highlighter.start(),
      content && listenForRangeInput(editor, content),
    ];
    return () => stops.forEach((stop) => stop?.());
  }, [editor, highlighter]);
  return highlighter;
}
