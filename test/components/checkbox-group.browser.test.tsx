import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { CheckboxGroup } from '../../src/components/checkbox-group/checkbox-group.js';
import { expectNoViolations } from '../support/axe.js';
import { describeContract } from '../support/contract.js';
import { expectFocus, walk } from '../support/focus.js';
import { press } from '../support/keys.js';

const options = [
  { value: 1, label: 'Email', description: 'Once a day' },
  { value: 2, label: 'Post', disabled: true },
  { value: 3, label: 'Text' },
];
const ways = (props) => <CheckboxGroup label="Ways" name="ways" options={options} {...props} />;
const sent = () => new FormData(document.forms[0]).getAll('ways');

describeContract('CheckboxGroup', ways, 'fieldset');

test('each enabled option is a tab stop, and the value is in their order', async () => {
  const [onChange, onBlur] = [vi.fn(), vi.fn()];
  render(ways({ onChange, onBlur }));
  expect(await walk('Tab', 'Tab', 'Space', 'Shift+Tab', 'Space')).toEqual([
    'Email',
    'Text',
    'Text',
    'Email',
    'Email',
  ]);
  expect(onChange.mock.calls).toEqual([[[3]], [[1, 3]]]);
  expect(onBlur).not.toHaveBeenCalled();
  expect(document.activeElement).toHaveAccessibleDescription('Once a day');
});

test('"all" checks and clears the enabled options, and values that cannot be changed are kept and submitted', async () => {
  render(<form>{ways({ selectAllLabel: 'All', defaultValue: [1, 2, 9] })}</form>);
  const all = screen.getByRole('checkbox', { name: 'All' });
  expect(all).toBePartiallyChecked();
  await press('Tab', 'Space');
  expect(all).toBeChecked();
  expect(sent()).toEqual(['1', '3', '2', '9']);
  await press('Space');
  expect(sent()).toEqual(['2', '9']);
});

test('a required group asks for one, and not for each', async () => {
  render(<form>{ways({ required: true })}</form>);
  document.forms[0].reportValidity();
  await expectFocus('checkbox', 'Email');
  await screen.findByRole('group', { name: 'Ways', description: 'Choose at least one.' });
  await expectNoViolations();
  await press('Space');
  expect(document.forms[0].checkValidity()).toBe(true);
});
