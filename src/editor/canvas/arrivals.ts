// What Orca needs when an arrow key carries focus from one block to another.
import { getBlockTitle } from '../block-labels.js';
import type { EditorController } from '../controller.js';
import { mayBeOrca, speakForOrca } from '../orca.js';
import { describeBlock } from '../selection/announcements.js';
import { getAncestors, getBlock } from '../state/tree.js';

/** The fields that the caret is known to have been in. */
const visited = new WeakSet<Element>();

/**
 * Chromium reports a field's caret before its focus, and Orca then reads the line with no name. It does name a field of
 * plain text on coming from something that is not text, or if its caret is where it was left.
 */
export function nameField(
  { view, state }: EditorController,
  from: Element,
  to: Element,
  hasCaretMoved: boolean,
): void {
  visited.add(from);
  const isCaretReported = view.fieldAt(from) && (hasCaretMoved || !visited.has(to));
  if (!isCaretReported && !to.querySelector(':not(br)')) return;
  const containersOf = (stop: Element) => getAncestors(state.tree, view.blockAround(stop) ?? '');
  const [before, after] = [containersOf(from), containersOf(to)];
  const entered = after.filter((container) => !before.includes(container));
  const name = to.getAttribute('aria-label');
  if (entered.length === 0 && before.length === after.length && name === from.getAttribute('aria-label'))
    return;
  const titles = entered.map((container) => getBlockTitle(state.registry, container.name));
  // A field may be only a part of its block, as a table's cell is.
  const clientId = view.blockAround(to) ?? '';
  const own = getBlockTitle(state.registry, getBlock(state.tree, clientId)?.name ?? '');
  if (clientId !== view.blockAround(from) && !name?.includes(own)) titles.push(own);
  speakForOrca([...titles, name].filter(Boolean).join(', '));
}

/** Orca goes astray if what it was on is removed before it has heard where focus went. */
const LINGER_MS = 2000;
let standIns = 0;

/**
 * On a group, Orca turns to browse mode and keeps the next arrow key, and then the letters that are typed, for itself.
 * On an application it stays in focus mode, but says nothing. So one stands in for the block while that has focus.
 */
export function keepFocusMode({ view, state }: EditorController, from: Element, to: Element): void {
  visited.add(from);
  const block = getBlock(state.tree, view.blockAround(to) ?? '');
  if (!block || !mayBeOrca() || to.getAttribute('role') !== 'group') return;
  const standIn = to.ownerDocument.createElement('span');
  standIn.id = `quoin-stand-in-${++standIns}`;
  standIn.role = 'application';
  standIn.ariaLabel = to.ariaLabel;
  standIn.style.position = 'absolute';
  view.content?.append(standIn);
  to.setAttribute('aria-activedescendant', standIn.id);
  // Chromium also sends this to a block that is being deleted.
  to.addEventListener(
    'blur',
    () => {
      to.removeAttribute('aria-activedescendant');
      setTimeout(() => standIn.remove(), LINGER_MS);
    },
    { once: true },
  );
  speakForOrca(describeBlock(state, block));
}
