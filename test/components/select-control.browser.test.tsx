import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { SelectControl } from '../../src/components/select-control/select-control.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';

const options = [
  { label: 'Harbour', value: 'harbour' },
  {
    label: 'Inland',
    options: [
      { label: 'Quarry', value: 'quarry', disabled: true },
      { label: 'Moor', value: 'moor' },
    ],
  },
];

describeContract(
  'SelectControl',
  (props) => <SelectControl label="Place" options={options} {...props} />,
  'select',
);

test('typing reaches an option in a group, and a reset reports the first option', async () => {
  const onChange = vi.fn();
  render(
    <form>
      <SelectControl label="Place" options={options} onChange={onChange} />
    </form>,
  );
  expect(screen.getByRole('group', { name: 'Inland' })).toContainElement(screen.getByText('Moor'));
  expect(screen.getByText('Quarry')).toBeDisabled();
  await press('Tab', 'm');
  await expectFocus('combobox', 'Place');
  document.forms[0].reset();
  expect(onChange.mock.calls).toEqual([['moor'], ['harbour']]);
});

test('with multiple, the value is a list', async () => {
  const onChange = vi.fn();
  render(<SelectControl label="Places" multiple options={options} onChange={onChange} />);
  await userEvent.selectOptions(screen.getByRole('listbox'), ['harbour', 'moor']);
  expect(onChange).toHaveBeenLastCalledWith(['harbour', 'moor']);
  expect(screen.getByRole('listbox')).toHaveValue(['harbour', 'moor']);
});

test('a list that shows all its options has no scroll bar, which would square its corners in Firefox', () => {
  render(<SelectControl label="Places" multiple size={8} options={options} />);
  const { offsetWidth, clientWidth, clientLeft } = screen.getByRole('listbox');
  expect(offsetWidth - clientWidth).toBe(2 * clientLeft);
});

test('a disabled empty option is a prompt, which a required field does not take for a choice', () => {
  render(
    <SelectControl label="Place" required>
      <option value="" disabled>
        Choose
      </option>
      <option>Moor</option>
    </SelectControl>,
  );
  expect(screen.getByRole('combobox')).toHaveDisplayValue('Choose');
  expect(screen.getByRole('combobox').validity.valueMissing).toBe(true);
});

test('its label can stand at its side, and a named size is no number of rows', () => {
  render(
    <SelectControl
      label="Order"
      labelPosition="side"
      size="small"
      prefix="#"
      options={[{ value: 'a', label: 'A' }]}
    />,
  );
  const select = screen.getByRole('combobox', { name: 'Order' });
  expect(select).not.toHaveAttribute('size');
  expect(screen.getByText('Order').getBoundingClientRect().right).toBeLessThan(
    select.getBoundingClientRect().left,
  );
});
