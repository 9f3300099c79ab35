import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { inlineStep } from '../../src/a11y/direction.js';

test.each([
  ['ltr', 1],
  ['rtl', -1],
])('in jsdom, the right arrow follows an inherited dir="%s"', (dir, step) => {
  render(
    <div dir={dir}>
      <button>Item</button>
    </div>,
  );
  expect(inlineStep('ArrowRight', screen.getByRole('button'))).toBe(step);
});
