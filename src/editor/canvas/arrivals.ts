// What Orca needs when an arrow key carries focus from one block to another.
import { __ } from '../../i18n/index.js';
import { getBlockTitle } from '../block-labels.js';
import type { EditorController } from '../controller.js';
import { mayBeOrca, speakForOrca } from '../../a11y/orca.js';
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

/** Orca goes astray if the stand-in is removed before it has heard where focus went. */
const LINGER_MS = 2000;
const standIns = new WeakMap<Element, { element: HTMLElement; removal?: ReturnType<typeof setTimeout> }>();

/**
 * On a group, Orca turns to browse mode and keeps the next arrow key, and then the letters that are typed, for itself.
 * On an application it stays in focus mode, but says nothing. So one stands in for the block while that has focus.
 */
export function keepFocusMode({ view, state }: EditorController, from: Element, to: Element): void {
  visited.add(from);
  const { content } = view;
  const block = getBlock(state.tree, view.blockAround(to) ?? '');
  if (!content || !block || !mayBeOrca() || to.getAttribute('role') !== 'group') return;
  const standIn = standIns.get(content) ?? { element: to.ownerDocument.createElement('span') };
  standIns.set(content, standIn);
  const { element } = standIn;
  clearTimeout(standIn.removal);
  if (!element.isConnected) {
    Object.assign(element, { id: `quoin-stand-in-${block.clientId}`, role: 'application' });
    element.ariaLabel = __('Block', 'quoin');
    element.style.position = 'absolute';
    content.append(element);
  }
  to.setAttribute('aria-activedescendant', element.id);
  function release() {
    to.removeAttribute('aria-activedescendant');
    standIn.removal = setTimeout(() => element.remove(), LINGER_MS);
  }
  // Chromium also sends this to a block that is being deleted.
  to.addEventListener('blur', release, { once: true });
  speakForOrca(describeBlock(state, block));
}
