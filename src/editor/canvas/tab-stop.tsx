'use client';
import { useEffect, useRef, type FocusEvent, type KeyboardEvent, type ReactNode } from 'react';
import { findTabbable, isOwnedBy } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { __ } from '../../i18n/index.js';
import { matchesShortcut, Region } from '../../index.js';
import { getCommands } from '../commands/table.js';
import { useEditor } from '../context.js';
import type { EditorController } from '../controller.js';
import { SaveNotices } from '../saving/save-notices.js';
import { END, type Selection } from '../state/selection.js';
import type { CanvasView } from './canvas-view.js';
import { focusSelection } from './focus-selection.js';
import { stopAfter } from './stops.js';
import { cellAfter, revealCell } from './table-stops.js';
import { goToFirstBlock, goToTitle } from './title-keys.js';

/** The next control of the same block, which is as far as Tab goes within the canvas. */
function nextInBlock(view: CanvasView, from: HTMLElement, backwards: boolean): HTMLElement | undefined {
  const clientId = view.blockAround(from);
  const block = clientId && view.elementOf(clientId);
  if (!block) return undefined;
  const side = backwards ? from.DOCUMENT_POSITION_PRECEDING : from.DOCUMENT_POSITION_FOLLOWING;
  return findTabbable(block)
    .filter(
      (control) => view.blockAround(control) === clientId && !control.closest('.quoin-static-block__html'),
    )
    .filter((control) => from.compareDocumentPosition(control) & side)
    .at(backwards ? -1 : 0);
}

/**
 * The selection as it was when a region key was pressed. A region takes focus back where it last had it, and the list
 * view or a search may have selected another block since.
 */
function useSelectionAtRegionKey(editor: EditorController) {
  const pressed = useRef<{ event: Event; selection: Selection | null }>(undefined);
  useEffect(() => {
    function onKeyDown(event: globalThis.KeyboardEvent) {
      if (editor.view.hasFocus()) return;
      const keys = getCommands(editor).flatMap(({ id, keys }) => (id.endsWith('-region') ? keys : []));
      if (keys.some((key) => matchesShortcut(event, key)))
        pressed.current = { event, selection: editor.state.selection };
    }
    const root = editor.view.content?.closest<HTMLElement>('.quoin-editor-provider');
    root?.addEventListener('keydown', onKeyDown, true);
    return () => root?.removeEventListener('keydown', onKeyDown, true);
  }, [editor]);

  return () => {
    const { event, selection } = pressed.current ?? {};
    pressed.current = undefined;
    // An event has a phase only while it is being dispatched.
    return event?.eventPhase ? selection : undefined;
  };
}

/**
 * Makes the canvas a region and one tab stop, whatever blocks put in it. Focus that comes to either edge is sent on to the
 * selection. To leave, Tab puts focus on an edge, and the browser carries on from there. A title is a stop of its own
 * only next to the first block, so that leaving a long post neither scrolls it nor drops the selection.
 */
export function TabStop({ children }: { children: ReactNode }) {
  const editor = useEditor();
  const before = useRef<HTMLDivElement>(null);
  const after = useRef<HTMLDivElement>(null);
  const isLeaving = useRef(false);
  const takeSelectionAtRegionKey = useSelectionAtRegionKey(editor);

  function handleFocus({ target, currentTarget }: FocusEvent) {
    const selection = takeSelectionAtRegionKey();
    if (selection) editor.edit({ steps: [], selection });
    else if (target === currentTarget) enter();
  }

  function enter() {
    if (editor.state.selection || !goToTitle(editor)) focusSelection(editor);
  }

  function leave(backwards: boolean) {
    isLeaving.current = true;
    (backwards ? before : after).current?.focus({ preventScroll: true });
    isLeaving.current = false;
  }

  function handleKeyDown(event: KeyboardEvent<HTMLElement>) {
    const { view } = editor;
    const target = event.target as HTMLElement;
    if (event.key !== 'Tab' || event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey)
      return;
    if (target === editor.titleField.current) {
      if (event.shiftKey) return leave(true);
      event.preventDefault();
      return goToFirstBlock(editor);
    }
    if (!view.content || !isOwnedBy(view.content, target)) return;
    editor.syncSelection();
    const cell = cellAfter(view, target, event.shiftKey ? -1 : 1);
    if (cell) {
      event.preventDefault();
      revealCell(cell);
      return view.fieldAt(cell)?.handle.focus({ start: END });
    }
    const next = nextInBlock(view, target, event.shiftKey);
    if (next) {
      event.preventDefault();
      return next.focus(ringAfterKey());
    }
    const isFirst = event.shiftKey && target !== view.frame && !stopAfter(view, target, -1);
    if (isFirst && goToTitle(editor)) event.preventDefault();
    else leave(event.shiftKey);
  }

  const edge = { className: 'quoin-canvas__edge', tabIndex: 0 };
  return (
    <Region
      as="div"
      role="group"
      label={__('Canvas', 'quoin')}
      className="quoin-canvas"
      onFocus={handleFocus}
      onKeyDown={handleKeyDown}
    >
      <SaveNotices />
      <div {...edge} ref={before} onFocus={() => isLeaving.current || enter()} />
      {children}
      <div {...edge} ref={after} onFocus={() => isLeaving.current || focusSelection(editor)} />
    </Region>
  );
}
