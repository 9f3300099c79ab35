import { render, screen } from '@testing-library/react';
import { createRef } from 'react';
import { expect, onTestFinished, test } from 'vitest';
import { RadioControl } from '../../src/index.js';

test('a group takes only its own focus() where every element shares a setter for it, as in Storybook', () => {
  const original = Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'focus');
  onTestFinished(() => void Object.defineProperty(HTMLElement.prototype, 'focus', original));
  let shared = original.value;
  Object.defineProperty(HTMLElement.prototype, 'focus', {
    get: () => shared,
    set: (next) => (shared = next),
  });

  const ref = createRef();
  render(
    <>
      <RadioControl ref={ref} label="Size" options={[{ label: 'Small', value: 's' }]} />
      <button>Next</button>
    </>,
  );
  screen.getByRole('button').focus();
  expect(screen.getByRole('button')).toHaveFocus();
  ref.current.focus();
  expect(screen.getByRole('radio')).toHaveFocus();
});
