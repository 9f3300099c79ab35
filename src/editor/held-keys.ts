import { activeElementNear } from '../a11y/active-element.js';
import { findTabbable } from '../a11y/focus-order.js';
import { keyOf } from '../a11y/key-of.js';
import type { EditorController } from './controller.js';

/** A key, or text that came with none: pasted, or typed with AltGr. */
type Stroke = KeyboardEvent | string;

const queues = /* @__PURE__ */ new WeakMap<EditorController, Stroke[]>();

/** Other shortcuts, such as those that save and that reload the page, must not wait. */
const isForText = (event: KeyboardEvent) =>
  (event.ctrlKey || event.metaKey
    ? /^([axyz]|Backspace|Delete|Enter)$/i
    : /^(.|Backspace|Delete|Enter|Tab|Escape|Arrow.+|Home|End)$/u
  ).test(keyOf(event));

/** A browser does nothing of its own for a key that a script sends, so that is done here. */
function send(root: Element, stroke: Stroke) {
  const page = root.ownerDocument;
  const target = activeElementNear(root) as HTMLElement | null;
  if (typeof stroke === 'string') return void page.execCommand('insertText', false, stroke);
  if (!target?.dispatchEvent(new KeyboardEvent('keydown', stroke))) return;
  const [key, { shiftKey }] = [keyOf(stroke), stroke];
  const step = { ArrowLeft: 'left', ArrowRight: 'right', Home: 'backward', End: 'forward' }[key];
  if (stroke.ctrlKey || stroke.metaKey) {
    if (key === 'a') page.execCommand('selectAll');
  } else if (key === 'Tab') {
    const stops = findTabbable(root);
    stops[stops.indexOf(target) + (shiftKey ? -1 : 1)]?.focus();
  } else if (target.matches('button, [type=checkbox]')) {
    if (key === ' ' || key === 'Enter') target.click();
  } else if (step)
    page
      .getSelection()
      ?.modify(shiftKey ? 'extend' : 'move', step, key[0] === 'A' ? 'character' : 'lineboundary');
  else if (key === 'Backspace') page.execCommand('delete');
  else if (key === 'Delete') page.execCommand('forwardDelete');
  else if (/^.$/u.test(key)) send(root, key);
}

/**
 * Keeps what is typed in an editor from the post while the part that it is meant for is on its way, and then sends it
 * to whatever has focus. If `arrival` rejects, it is dropped. Escape or a press ends the keeping, so that a part that
 * never comes does not take the keyboard with it. `first` is a key that is being pressed, and is to wait too.
 */
export function holdKeys(editor: EditorController, arrival: Promise<unknown>, first?: KeyboardEvent): void {
  const root = editor.view.content?.closest('.quoin-editor-provider');
  const host = root?.ownerDocument.defaultView;
  if (first) queues.get(editor)?.push(first);
  if (!root || !host || queues.has(editor)) return;
  const strokes: Stroke[] = [];
  const types = ['keydown', 'beforeinput', 'paste', 'pointerdown'];
  let isSending = false;

  function stop() {
    if (queues.get(editor) === strokes) queues.delete(editor);
    for (const type of types) host?.removeEventListener(type, hear, true);
  }

  function keep(event: Event, stroke: Stroke) {
    // Another listener may have handed the same key over.
    if (stroke !== event || strokes.at(-1) !== stroke) strokes.push(stroke);
    event.preventDefault();
    event.stopPropagation();
  }

  function hear(event: Event) {
    const heard = event as KeyboardEvent & InputEvent & ClipboardEvent;
    if (isSending || heard.isComposing || !event.composedPath().includes(root as Element)) return;
    if (event.type === 'paste') keep(event, heard.clipboardData?.getData('text/plain') ?? '');
    else if (heard.data) keep(event, heard.data);
    else if (isForText(heard) && !(heard.ctrlKey && heard.altKey)) keep(event, heard);
    if (event.type === 'pointerdown' || heard.key === 'Escape') stop();
  }

  // A task for each, so that the page has answered one before the next. Keys that come meanwhile join the queue.
  function sendNext() {
    const stroke = strokes.shift();
    if (stroke === undefined) return stop();
    setTimeout(sendNext);
    isSending = true;
    send(root as Element, stroke);
    isSending = false;
  }

  queues.set(editor, strokes);
  for (const type of types) host.addEventListener(type, hear, true);
  if (first) keep(first, first);
  arrival.then(() => setTimeout(sendNext), stop);
}
