'use client';
import { GripVertical } from 'lucide-react';
import { useEffect, useRef, type MouseEvent, type PointerEvent } from 'react';
import { __ } from '../../i18n/index.js';
import { ToolbarButton } from '../../index.js';
import { useCommandControl } from '../commands/command-controls.js';
import { useEditor, useStore } from '../context.js';
import { dragStore, followPress } from './drag-session.js';

/** Drags the selected blocks. Pressed without a drag, by any means, it asks where they should go. */
export function DragHandle() {
  const editor = useEditor();
  const { shortcut, disabled, onClick } = useCommandControl('move-to').props;
  const isDragging = useStore(dragStore(editor), (drag) => drag !== null);
  const press = useRef({ hasDragged: false, stop: () => {} }).current;
  useEffect(() => () => press.stop(), [press]);

  function handlePointerDown({ nativeEvent, currentTarget, button, isPrimary }: PointerEvent<HTMLElement>) {
    if (disabled || button !== 0 || !isPrimary) return;
    press.stop();
    press.hasDragged = false;
    press.stop = followPress(editor, currentTarget, nativeEvent, () => (press.hasDragged = true));
  }

  function handleClick({ detail }: MouseEvent) {
    // A drag by mouse ends in a click. One from a key has no `detail`.
    if (!press.hasDragged || detail === 0) onClick();
    press.hasDragged = false;
  }

  return (
    <ToolbarButton
      icon={GripVertical}
      label={__('Drag, or choose a place', 'quoin')}
      className="quoin-drag-handle"
      aria-haspopup="dialog"
      data-dragging={isDragging ? '' : undefined}
      showTooltip={!isDragging}
      shortcut={shortcut}
      disabled={disabled}
      onPointerDown={handlePointerDown}
      // The caret stays in the text, for when the drag is over.
      onMouseDown={(event) => event.preventDefault()}
      onClick={handleClick}
    />
  );
}
