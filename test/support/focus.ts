import { screen } from '@testing-library/react';
import { expect } from 'vitest';

/** Waits until focus is on the one element with this role and name. */
export async function expectFocus(role, name) {
  await expect
    .poll(() => document.activeElement, { timeout: 3000 })
    .toSatisfy(
      (element) => element === screen.getByRole(role, { name }),
      `focus is on the ${role} "${name}"`,
    );
}
