import { onePer } from '../../blocks/get-or-make.js';
import { __ } from '../../i18n/index.js';
import { speak } from '../../index.js';
import { moveTo } from '../commands/move.js';
import type { EditorController } from '../controller.js';
import { createMoveTest, isOwnPlace } from '../state/destinations.js';
import { createStore, type Store } from '../state/store.js';
import type { Place } from '../state/tree.js';
import { selectedIds } from '../state/selection.js';
import { scrollTowards } from './auto-scroll.js';
import { findDropPlace, measureDropPlace, type DropMark } from './drop-place.js';

/** A drag that is under way, in the window's coordinates. */
export interface Drag {
  run: readonly string[];
  x: number;
  y: number;
  mark?: DropMark;
}

/** A press that moves less than this is a click. */
const THRESHOLD = 5;

export const dragStore = /* @__PURE__ */ onePer<EditorController, Store<Drag | null>>(() =>
  createStore<Drag | null>(null),
);

/**
 * Follows a press on the handle, which becomes a drag of the selected blocks once it moves. Pointer events work by
 * touch, where native drag and drop does not, and they carry nothing that another editor could take. `onDrag` is
 * called as the drag begins. Returns a function that abandons it.
 */
export function followPress(
  editor: EditorController,
  handle: HTMLElement,
  press: PointerEvent,
  onDrag: () => void,
): () => void {
  const page = handle.ownerDocument.defaultView;
  const scroller = editor.view.content?.parentElement;
  if (!page || !scroller) return () => {};
  const store = dragStore(editor);
  const { state } = editor;
  const run = selectedIds(state);
  const isAllowed = createMoveTest(state, run);
  let { clientX: x, clientY: y } = press;
  let frame: number | undefined;
  let lastTime: number | undefined;
  // A drag that starts by an edge, as one from a docked toolbar does, must not scroll before it has gone anywhere.
  let mayScroll = false;

  function findPlace(): Place | undefined {
    const place = findDropPlace(editor, x, y, ({ parent }) => isAllowed(parent));
    return place && !isOwnPlace(state, run, place) ? place : undefined;
  }

  function draw(time?: number) {
    if (mayScroll && scroller && time && lastTime) scrollTowards(scroller, y, Math.min(time - lastTime, 50));
    lastTime = time;
    const place = findPlace();
    const next = { run, x, y, mark: place && measureDropPlace(editor, place) };
    if (JSON.stringify(next) !== JSON.stringify(store.get())) store.set(next);
    frame = page?.requestAnimationFrame(draw);
  }

  function handleMove(event: PointerEvent) {
    if (event.pointerId !== press.pointerId) return;
    ({ clientX: x, clientY: y } = event);
    mayScroll ||= Math.abs(y - press.clientY) > 8 * THRESHOLD;
    if (frame !== undefined || Math.hypot(x - press.clientX, y - press.clientY) < THRESHOLD) return;
    onDrag();
    draw();
  }

  function handleUp(event: PointerEvent) {
    if (event.pointerId !== press.pointerId) return;
    ({ clientX: x, clientY: y } = event);
    const place = frame === undefined ? undefined : findPlace();
    stop();
    if (place && moveTo(editor, run, place)) editor.focus('selection');
  }

  function handleKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || frame === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    stop();
    speak(__('Move cancelled.', 'quoin'));
  }

  const listening = new page.AbortController();
  // What the drag knows of the post would be out of date.
  const unsubscribe = editor.post.store.subscribe(() => editor.state.tree !== state.tree && stop());
  function stop() {
    if (listening.signal.aborted) return;
    listening.abort();
    unsubscribe();
    if (frame !== undefined) page?.cancelAnimationFrame(frame);
    store.set(null);
  }

  const options = { capture: true, signal: listening.signal };
  page.addEventListener('pointermove', handleMove, options);
  page.addEventListener('pointerup', handleUp, options);
  page.addEventListener('pointercancel', (event) => event.pointerId === press.pointerId && stop(), options);
  page.addEventListener('keydown', handleKeyDown, options);
  // Without this, a release outside an iframe would go unheard. A scripted event has no pointer to capture.
  if (press.isTrusted) handle.setPointerCapture(press.pointerId);
  return stop;
}
