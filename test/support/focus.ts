import { screen } from '@testing-library/react';
import { expect } from 'vitest';
import { deepActiveElement } from '../../src/a11y/active-element.js';
import { press } from './keys.js';

/** Waits until focus is on the one element with this role and name. */
export async function expectFocus(role, name) {
  await expect
    .poll(() => document.activeElement.outerHTML)
    .toSatisfy(
      () => document.activeElement === screen.getByRole(role, { name }),
      `focus is on the ${role} "${name}"`,
    );
}

/** The label or the text of whatever has focus. */
export function focusedName(page = document) {
  const element = deepActiveElement(page);
  if (element === page.body) return 'body';
  return element.getAttribute('aria-label') ?? (element.labels?.[0] ?? element).textContent.trim();
}

/** Presses each key in turn, and gives the name of what had focus after each. */
export async function walk(...keys) {
  const names = [];
  for (const key of keys) {
    await press(key);
    names.push(focusedName());
  }
  return names;
}
