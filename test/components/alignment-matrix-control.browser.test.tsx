import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { AlignmentMatrixControl } from '../../src/components/alignment-matrix-control/alignment-matrix-control.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';
import { listen } from '../support/screen-reader.js';

describeContract(
  'AlignmentMatrixControl',
  (props) => <AlignmentMatrixControl label="Position" {...props} />,
  'fieldset',
);

test.each(['ltr', 'rtl'])('in %s the keys move physically, and stop at the edges', async (dir) => {
  const changes = [];
  render(
    <div dir={dir}>
      <AlignmentMatrixControl
        label="Position"
        defaultValue="center"
        onChange={(place) => changes.push(place)}
      />
      <button>After</button>
    </div>,
  );
  await press(
    'Tab',
    'ArrowLeft',
    'ArrowLeft',
    'ArrowUp',
    'ArrowUp',
    'End',
    'PageDown',
    'Control+Home',
    'ArrowDown',
  );
  expect(changes).toEqual([
    'center left',
    'top left',
    'top right',
    'bottom right',
    'top left',
    'center left',
  ]);
  await expectFocus('radio', 'Centre left');
  const x = (name) => screen.getByRole('radio', { name }).getBoundingClientRect().x;
  expect(x('Top left')).toBeLessThan(x('Top right'));
  await press('Tab');
  await expectFocus('button', 'After');
});

test('its label focuses the chosen place, which is spoken, submitted and reset', async () => {
  const { container } = render(
    <form>
      <AlignmentMatrixControl label="Position" name="at" defaultValue="top right" />
    </form>,
  );
  const heard = await listen();
  await userEvent.click(screen.getByText('Position'));
  await expect.poll(heard).toContainEqual(expect.stringContaining('radio, Top right'));
  await press('ArrowDown');
  expect([...new FormData(container.firstChild)]).toEqual([['at', 'center right']]);
  container.firstChild.reset();
  await expect.poll(() => [...new FormData(container.firstChild)]).toEqual([['at', 'top right']]);
});
