import type { KeyboardEvent } from 'react';
import { isField, isFieldKey } from '../../a11y/caret-keys.js';
import { blockStep, inlineStep } from '../../a11y/direction.js';
import type { EditorController } from '../controller.js';
import { extendByKey } from '../selection/block-selection.js';
import { FieldText } from '../selection/field-text.js';
import { extendText, movementOf, type Column } from '../selection/text-selection.js';
import { END } from '../state/selection.js';
import { keepFocusMode, nameField } from './arrivals.js';
import { caretBox, isOnEdgeLine, placeCaret, type WrapSide } from './caret-geometry.js';
import { focusElement, focusSelection } from './focus-selection.js';
import { stopAfter } from './stops.js';
import { cornerCell, isCell, revealCell, stopBelow } from './table-stops.js';
import { goToTitle } from './title-keys.js';

/** Carries the caret, or with Shift the end of the selection, from block to block. */
export class ArrowKeys implements Column {
  /** Where a run of Up and Down began, so that a short line or a picture on the way does not shift the caret. */
  column?: number;
  /** The browser does not say which side of a wrap the caret is on, so it is told from what put the caret there. */
  side: WrapSide = 'line-start';

  constructor(private readonly editor: EditorController) {}

  /** Ends a run of Up and Down. */
  restart(side: WrapSide): void {
    this.column = undefined;
    this.side = side;
  }

  private extend(event: KeyboardEvent): boolean {
    const { view } = this.editor;
    const target = event.target as HTMLElement;
    const movement = movementOf(event);
    if (!movement) return false;
    if (view.isWholeBlock(target)) return extendByKey(this.editor, event);
    return view.fieldAt(target) !== undefined && extendText(this.editor, movement, this);
  }

  /** Ctrl with Home or End goes to a table's first or last cell. Says whether the key was that. */
  private goToCorner(event: KeyboardEvent): boolean {
    const movement = event.shiftKey ? undefined : movementOf(event);
    const cell = movement?.unit === 'post' ? cornerCell(event.target as Element, movement.step) : undefined;
    if (!cell) return false;
    this.editor.view.fieldAt(cell)?.handle.focus({ start: movement?.step === 1 ? END : 0 });
    revealCell(cell);
    return true;
  }

  handle(event: KeyboardEvent): void {
    const { view, state } = this.editor;
    const target = event.target as HTMLElement;
    if (event.key === 'Shift') return;
    const vertical = blockStep(event.key);
    const step = vertical ?? inlineStep(event.key, target);
    if (!vertical)
      this.restart(event.key === 'End' || (event.metaKey && step === 1) ? 'line-end' : 'line-start');
    // Alt and Shift with Up or Down is left for shortcuts.
    if (event.shiftKey && !(event.altKey && vertical) && this.extend(event)) return event.preventDefault();
    if (this.goToCorner(event)) return event.preventDefault();
    if (target === view.content && (step || event.key === 'Enter')) {
      event.preventDefault();
      return focusSelection(this.editor);
    }
    if (!step || event.shiftKey || event.altKey || event.metaKey || (event.ctrlKey && vertical)) return;

    const field = view.fieldAt(target)?.handle;
    // Read-only text has no caret to move, so each press goes on to the next field.
    if (field && !state.isReadOnly) {
      const { start, end } = field.getSelection();
      if (vertical) this.column ??= caretBox(target, this.side)?.left;
      const isAtEdge = vertical
        ? isOnEdgeLine(target, step, this.column ?? this.side)
        : start === (step > 0 ? field.length : 0);
      if (start !== end || !isAtEdge) return;
    } else if (!field && (isField(target) ? isFieldKey(event) : target.matches('video, audio'))) return;

    // An empty cell has no caret to measure, but a run that starts there has to keep to its column all the same.
    if (vertical && isCell(target)) this.column ??= target.getBoundingClientRect().left;
    const stop = vertical ? stopBelow(view, target, step, this.column) : stopAfter(view, target, step);
    if (!stop) {
      if (vertical === -1 && goToTitle(this.editor)) event.preventDefault();
      return;
    }
    event.preventDefault();
    if (!vertical) revealCell(stop);
    const next = view.fieldAt(stop)?.handle;
    if (!next) {
      focusElement(stop);
      return keepFocusMode(this.editor, target, stop);
    }
    if (state.isReadOnly) {
      focusElement(stop);
      return next.focus({ start: 0 });
    }
    const lastCaret = next.getSelection().start;
    // The toolbar may lie over the line that the caret is going to.
    view.toolbar?.setAttribute('inert', '');
    next.focus({ start: step > 0 ? 0 : END });
    // Safari finds nothing at a point inside a shadow root, so there the line is measured.
    if (vertical && this.column !== undefined && !placeCaret(stop, step, this.column))
      next.focus({ start: new FieldText(stop).alongLine(step > 0 ? 0 : next.length, this.column) });
    view.toolbar?.removeAttribute('inert');
    this.editor.syncSelection();
    nameField(this.editor, target, stop, next.getSelection().start !== lastCaret);
  }
}
