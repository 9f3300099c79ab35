import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { onEnter } from '../../src/a11y/on-enter.js';

test('the Enter that ends a composition submits nothing, however the browser marks it', () => {
  const submit = vi.fn();
  render(<input aria-label="Name" onKeyDown={onEnter(submit)} />);
  for (const marks of [{ isComposing: true }, { keyCode: 229 }, {}])
    fireEvent.keyDown(screen.getByRole('textbox'), { key: 'Enter', ...marks });
  expect(submit).toHaveBeenCalledOnce();
});
