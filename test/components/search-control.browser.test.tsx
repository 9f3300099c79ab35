import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { Popover } from '../../src/components/popover/popover.js';
import { SearchControl } from '../../src/components/search-control/search-control.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';
import { listen } from '../support/screen-reader.js';

describeContract(
  'SearchControl',
  (props) => <SearchControl label="Find" defaultValue="sea" {...props} />,
  'input',
);

test('the button clears the query and gives focus back, and is no part of the description', async () => {
  const onChange = vi.fn();
  render(<SearchControl label="Find" help="In titles" defaultValue="sea" onChange={onChange} />);
  const input = screen.getByRole('searchbox', { description: 'In titles' });
  const heard = await listen();
  await press('Tab', 'Tab');
  await expect.poll(heard).toContain('button, Clear search');
  await press('Enter');
  await expectFocus('searchbox', 'Find');
  expect(input).toHaveValue('');
  expect(onChange.mock.calls).toEqual([['']]);
  expect(screen.queryByRole('button')).toBeNull();
});

test('Escape clears the query, and only then closes the layer around it', async () => {
  const onClose = vi.fn();
  render(
    <Popover label="Posts" onClose={onClose}>
      <SearchControl label="Find" defaultValue="sea" />
    </Popover>,
  );
  await expectFocus('searchbox', 'Find');
  await press('Escape');
  expect(document.activeElement).toHaveValue('');
  expect(onClose).not.toHaveBeenCalled();
  await press('Escape');
  expect(onClose).toHaveBeenCalledOnce();
});

test('the Escape that cancels a composition clears nothing', () => {
  render(<SearchControl label="Find" defaultValue="sea" />);
  fireEvent.keyDown(screen.getByRole('searchbox'), { key: 'Escape', isComposing: true });
  expect(screen.getByRole('searchbox')).toHaveValue('sea');
});

test('a read-only query cannot be cleared', async () => {
  render(<SearchControl label="Find" defaultValue="sea" readOnly />);
  await press('Tab', 'Escape');
  expect(document.activeElement).toHaveValue('sea');
  expect(screen.queryByRole('button')).toBeNull();
});
