import { cleanup, render } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { keyboardSuite } from '../../src/testing/keyboard-suite.js';
import { places, renderIn } from './places.js';

/**
 * Runs the keyboard table of an ARIA pattern on an element, optional keys included: in LTR and RTL, then in a shadow
 * root and an iframe. src/testing/patterns says what each expects, such as a first button that opens a dialog.
 */
export function describePattern(name, pattern, element, { directions } = {}) {
  const suite = (mount, only) =>
    keyboardSuite(pattern, {
      mount: (dir) =>
        mount(
          <StrictMode>
            <div dir={dir}>{element}</div>
          </StrictMode>,
        ),
      keyboard: (keys) => userEvent.keyboard(keys),
      optional: true,
      directions: only,
    });

  describe(name, () => {
    for (const { name, run } of suite((tree) => render(tree).container, directions)) {
      test(name, () => expect(run()).resolves.toBeUndefined());
    }

    test.each(places)(`${pattern}: the same in %s`, async (place) => {
      let mounted;
      for (const { run } of suite((tree) => (mounted = renderIn(place, tree)).container, ['ltr'])) {
        await expect(run()).resolves.toBeUndefined();
        cleanup();
        mounted.remove();
      }
    });
  });
}
