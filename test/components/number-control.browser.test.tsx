import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { NumberControl } from '../../src/components/number-control/number-control.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';

const field = () => screen.getByRole('spinbutton');

/** Tabs into a field, which selects its text, and returns the numbers that it goes on to report. */
async function enter(props) {
  const changes = [];
  render(<NumberControl label="Size" onChange={(number) => changes.push(number)} {...props} />);
  await press('Tab');
  return changes;
}

test('keys step the number, stop at the limits and keep focus', async () => {
  const changes = await enter({ defaultValue: 0.2, step: 0.1, min: -1, max: 2 });
  await press('ArrowUp', 'Shift+ArrowUp', 'PageUp', 'ArrowUp', 'ArrowDown', 'PageDown', 'Home', 'End');
  expect(changes).toEqual([0.3, 1.3, 2, 1.9, 0.9, -1, 2]);
  expect(field().getAttribute('aria-valuenow')).toBe('2');
  await expectFocus('spinbutton', 'Size');
});

test('half-typed text is left alone, and a comma is a decimal point', async () => {
  const changes = await enter({ defaultValue: 7 });
  let typed = '';
  for (const key of '-1,50') {
    await press(key);
    typed += key;
    expect(field().value).toBe(typed);
  }
  await press('Enter');
  expect(field().value).toBe('-1.5');
  expect(changes).toEqual([-1, -1.5]);
});

test('a number outside the limits is held back, then clamped on leaving', async () => {
  const changes = await enter({ defaultValue: 20, min: 10, max: 100 });
  await press('5');
  expect(field().validationMessage).toBe('Enter 10 or more.');
  await press('0', '0');
  expect([field().value, changes]).toEqual(['500', [50]]);
  field().blur();
  await expect.poll(() => [field().value, field().validity.valid, changes]).toEqual(['100', true, [50, 100]]);
});

test('an empty field is null, and text that is no number gives way to the last number', async () => {
  const changes = await enter({ defaultValue: 4, required: true });
  await press('x', 'Enter');
  expect([field().value, changes]).toEqual(['4', []]);
  await press('Mod+a', 'Backspace', 'Enter');
  expect([field().value, field().validity.valueMissing, changes]).toEqual(['', true, [null]]);
});

test('Home moves the caret while a number is being typed', async () => {
  await enter({ min: -50 });
  await press('5', 'Home', '-');
  expect(field().value).toBe('-5');
});

test('Enter submits the clamped number', async () => {
  const submitted = vi.fn();
  const submit = (event) => {
    event.preventDefault();
    submitted(new FormData(event.target).get('size'));
  };
  render(
    <form onSubmit={submit}>
      <NumberControl label="Size" name="size" max={10} />
    </form>,
  );
  await press('Tab', '9', '9', ',', '5', 'Enter');
  expect(submitted.mock.calls).toEqual([['10']]);
});

test.each([{ readOnly: true }, { onKeyDown: (event) => event.preventDefault() }])(
  'keys change nothing with %o',
  async (props) => {
    const changes = await enter({ defaultValue: 4, ...props });
    await press('ArrowUp');
    expect([field().value, changes]).toEqual(['4', []]);
  },
);

test('an owner that rounds does not disturb the typing', async () => {
  function Rounded() {
    const [value, setValue] = useState(0);
    return <NumberControl label="Size" value={value} onChange={(number) => setValue(Math.round(number))} />;
  }
  render(<Rounded />);
  await press('Tab', '1', '.', '7');
  expect(field().value).toBe('1.7');
  await press('Enter');
  expect(field().value).toBe('2');
});

test('late answers do not disturb the typing, but an undo replaces it', async () => {
  const { rerender } = render(<NumberControl label="Size" value={0} />);
  await press('Tab', '1', '2', '.');
  for (const value of [1, 12]) {
    rerender(<NumberControl label="Size" value={value} />);
    expect(field().value).toBe('12.');
  }
  rerender(<NumberControl label="Size" value={1} />);
  expect(field().value).toBe('1');
});

test('NaN shows as an empty field', async () => {
  const changes = await enter({ value: NaN, min: 3 });
  expect(field().value).toBe('');
  await press('ArrowUp');
  expect(changes).toEqual([3]);
});
