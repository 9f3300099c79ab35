import type { KeyboardEvent } from 'react';
import { isField, isFieldKey } from '../../a11y/caret-keys.js';
import { blockStep, inlineStep } from '../../a11y/direction.js';
import { isVisible } from '../../a11y/focus-order.js';
import type { EditorController } from '../controller.js';
import { END } from '../state/selection.js';
import type { CanvasView } from './canvas-view.js';
import { caretBox, isOnEdgeLine, placeCaret, type WrapSide } from './caret-geometry.js';
import { focusElement } from './focus-selection.js';

/** The arrows stop in each field, and on each block that is more than a frame round its fields. */
function isStop(view: CanvasView, element: Element): boolean {
  if (!view.isWholeBlock(element)) return view.fieldAt(element) !== undefined;
  const fields = view.fieldsOf(view.blockAround(element) ?? '');
  const media = [...element.querySelectorAll('img, video, audio, iframe, [data-media]')];
  return fields.length === 0 || media.some((one) => !one.closest('[contenteditable]'));
}

function adjacentStop(view: CanvasView, from: Element, step: 1 | -1): HTMLElement | undefined {
  if (!view.content) return undefined;
  const walker = from.ownerDocument.createTreeWalker(view.content, NodeFilter.SHOW_ELEMENT);
  walker.currentNode = from;
  while (step > 0 ? walker.nextNode() : walker.previousNode()) {
    const element = walker.currentNode as HTMLElement;
    if (isStop(view, element) && isVisible(element)) return element;
  }
  return undefined;
}

/** Carries the caret from block to block. */
export class ArrowKeys {
  /** Where a run of Up and Down began, so that a short line or a picture on the way does not shift the caret. */
  private column?: number;
  /** The browser does not say which side of a wrap the caret is on, so it is told from what put the caret there. */
  private side: WrapSide = 'line-start';

  constructor(private readonly editor: EditorController) {}

  /** Ends a run of Up and Down. */
  restart(side: WrapSide): void {
    this.column = undefined;
    this.side = side;
  }

  /**
   * For 200 ms after it takes focus, ProseMirror treats a move to the start of its text as a browser's slip and takes
   * it back. So the field is told of the move first, by a listener that runs before the one on the document.
   */
  private catchNextMove({ ownerDocument }: Element) {
    ownerDocument.defaultView?.addEventListener('selectionchange', this.syncSelection, {
      capture: true,
      once: true,
    });
  }

  private readonly syncSelection = () => this.editor.syncSelection();

  handle(event: KeyboardEvent): void {
    const { view } = this.editor;
    const target = event.target as HTMLElement;
    const vertical = blockStep(event.key);
    const step = vertical ?? inlineStep(event.key, target);
    if (!vertical)
      this.restart(event.key === 'End' || (event.metaKey && step === 1) ? 'line-end' : 'line-start');
    if (step || event.key === 'Home') this.catchNextMove(target);
    if (!step || event.shiftKey || event.altKey || event.metaKey || (event.ctrlKey && vertical)) return;

    const field = view.fieldAt(target)?.handle;
    if (field) {
      const { start, end } = field.getSelection();
      if (vertical) this.column ??= caretBox(target, this.side)?.left;
      const isAtEdge = vertical
        ? isOnEdgeLine(target, step, this.column ?? this.side)
        : start === (step > 0 ? field.length : 0);
      if (start !== end || !isAtEdge) return;
    } else if (isField(target) ? isFieldKey(target, event.key) : target.matches('video, audio')) return;

    const stop = adjacentStop(view, target, step);
    if (!stop) return;
    event.preventDefault();
    const next = view.fieldAt(stop)?.handle;
    if (!next) return focusElement(stop);
    // The toolbar may lie over the line that the caret is going to.
    view.toolbar?.setAttribute('inert', '');
    next.focus({ start: step > 0 ? 0 : END });
    if (vertical && this.column !== undefined) placeCaret(stop, step, this.column);
    view.toolbar?.removeAttribute('inert');
    this.syncSelection();
  }
}
