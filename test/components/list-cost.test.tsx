import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ComboboxControl } from '../../src/index.js';

/** How often a combobox's options are read while the arrow is pressed five times, near the end of the list. */
function countReads(length, groupOf) {
  let reads = 0;
  const counted = { get: (option, key) => (reads++, option[key]) };
  const options = Array.from(
    { length },
    (_none, index) =>
      new Proxy({ value: `${index}`, label: `Town ${index}`, group: groupOf(index) }, counted),
  );
  const { unmount } = render(
    <ComboboxControl label="Town" options={options} defaultValue={`${length - 50}`} />,
  );
  const arrow = () =>
    fireEvent.keyDown(screen.getByLabelText('Town', { selector: 'input' }), { key: 'ArrowDown' });
  arrow();
  reads = 0;
  for (let count = 0; count < 5; count++) arrow();
  unmount();
  return reads;
}

test.each([
  ['no groups', () => undefined],
  ['many groups', (index) => `Group ${Math.floor(index / 5)}`],
])('with %s, an arrow reads as many options in a list of 10,000 as in one of 200', (_name, groupOf) => {
  const few = countReads(200, groupOf);
  expect(few).toBeGreaterThan(0);
  expect(countReads(10_000, groupOf)).toBe(few);
});
