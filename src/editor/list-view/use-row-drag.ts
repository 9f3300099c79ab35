'use client';
import { useRef, useState, type DragEvent } from 'react';
import { moveTo } from '../commands/move.js';
import { useEditor } from '../context.js';
import { moveBlocks } from '../state/block-edits.js';
import { checkEdit, type EditorState } from '../state/editor-state.js';
import { getChildren, type Place } from '../state/tree.js';
import { selectedIds } from '../state/selection.js';
import { aimAt, type Row } from './rows.js';

/** Where dragged rows would land, and how that is drawn: as a line above row `index`, or round it. */
interface Drop {
  place: Place;
  index: number;
  level: number;
  isInside?: boolean;
}

/** `at` counts rows from the top, with a fraction for how far down one the pointer is. */
function findDrop({ tree, lists }: EditorState, rows: readonly Row[], at: number): Drop | undefined {
  const index = Math.max(0, Math.floor(at));
  const row = rows[index];
  if (!row) return { place: { parent: null, index: tree.blocks.length }, index: rows.length, level: 1 };
  const { id: clientId, level, isExpanded } = row;
  const place = tree.places.get(clientId);
  const depth = at - index;
  if (!place) return undefined;
  if (lists.has(clientId) && !isExpanded && depth > 0.3 && depth < 0.7) {
    const end = getChildren(tree, clientId).length;
    return { place: { parent: clientId, index: end }, index, level, isInside: true };
  }
  if (depth < 0.5) return { place, index, level };
  if (isExpanded) return { place: { parent: clientId, index: 0 }, index: index + 1, level: level + 1 };
  return { place: { ...place, index: place.index + 1 }, index: index + 1, level };
}

/** Dragging rows, with the browser's own drag and drop, which also scrolls the list at its edges. */
export function useRowDrag(rows: readonly Row[], clientIdAt: (target: EventTarget) => string | undefined) {
  const editor = useEditor();
  const [drop, setDrop] = useState<Drop>();
  const drag = useRef<{ run: string[]; key?: string; drop?: Drop }>(undefined);

  function end() {
    drag.current = undefined;
    setDrop(undefined);
  }

  function onDragStart({ target, dataTransfer }: DragEvent) {
    const clientId = clientIdAt(target);
    if (!clientId) return;
    aimAt(editor, clientId);
    drag.current = { run: selectedIds(editor.state) };
    dataTransfer.effectAllowed = 'move';
    // A drag needs some data to start, and text would be dropped into any field.
    dataTransfer.setData('application/x-quoin-rows', '');
  }

  function onDragOver(event: DragEvent<HTMLElement>) {
    const { current } = drag;
    const box = event.currentTarget.firstElementChild?.getBoundingClientRect();
    if (!current || !box) return;
    const { state } = editor;
    const found = findDrop(state, rows, ((event.clientY - box.top) / box.height) * rows.length);
    const key = JSON.stringify(found);
    // Checking a move costs as much as the post is long, and this event comes many times a second.
    if (key !== current.key) {
      const edit = found && moveBlocks(state, current.run, found.place);
      Object.assign(current, { key, drop: edit && !checkEdit(state, edit) ? found : undefined });
    }
    setDrop(current.drop);
    if (current.drop) event.preventDefault();
  }

  function onDragLeave({ currentTarget, relatedTarget }: DragEvent) {
    if (!currentTarget.contains(relatedTarget as Node | null)) setDrop(undefined);
  }

  function onDrop(event: DragEvent) {
    const { current } = drag;
    end();
    if (!current?.drop) return;
    event.preventDefault();
    moveTo(editor, current.run, current.drop.place);
  }

  return {
    drop,
    handlers: { onDragStart, onDragEnter: onDragOver, onDragOver, onDragLeave, onDrop, onDragEnd: end },
  };
}
