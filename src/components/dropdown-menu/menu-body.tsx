import type { KeyboardEvent, ReactNode } from 'react';
import { isField, isFieldKey, targetOf } from '../../a11y/caret-keys.js';
import { blockStep } from '../../a11y/direction.js';
import { isOwnedBy } from '../../a11y/focus-order.js';
import { wrapText } from '../wrap-text.js';
import { stopAfter } from './use-menu-panel.js';

function handleFieldKey(event: KeyboardEvent<HTMLElement>) {
  const { key, ctrlKey, metaKey } = event;
  const isShortcut = (ctrlKey || metaKey) && key.length === 1;
  if (!isField(targetOf(event)) || isShortcut) return;
  // Radix takes any letter that reaches the menu for a search, and the back arrow for the way out of a submenu.
  event.stopPropagation();
  const target = event.target as Element;
  if (event.defaultPrevented || isFieldKey(event) || !isOwnedBy(event.currentTarget, target)) return;
  const step = key === 'Tab' ? (event.shiftKey ? -1 : 1) : blockStep(key);
  if (!step) return;
  event.preventDefault();
  stopAfter(target, step, true)?.focus();
}

/** What a menu holds. A field among its items has its keys first, and keeps them from the menu. */
export const MenuBody = ({ children }: { children: ReactNode }) => (
  <div role="presentation" onKeyDown={handleFieldKey}>
    {wrapText(children)}
  </div>
);
