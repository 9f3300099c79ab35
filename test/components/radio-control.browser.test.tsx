import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { RadioControl } from '../../src/components/radio-control/radio-control.js';
import { describeContract } from '../support/contract.js';
import { walk } from '../support/focus.js';
import { press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';
import { listen } from '../support/screen-reader.js';

const options = [
  { label: 'One', value: 1, description: 'A single column' },
  { label: 'Two', value: 2 },
  { label: 'Three', value: 3 },
];
const Columns = (props) => <RadioControl label="Columns" options={options} {...props} />;

describeContract('RadioControl', (props) => <Columns {...props} />, 'fieldset');
describePattern('RadioControl', 'radio-group', <Columns />);

test('an option is spoken with its description', async () => {
  render(<Columns selected={1} />);
  const heard = await listen();
  await press('Tab');
  await expect.poll(heard).toContainEqual(expect.stringMatching(/radio, One.*A single column/));
});

test('arrows pass a disabled option, and onChange gets the value as it was given', async () => {
  const onChange = vi.fn();
  render(<Columns options={options.with(1, { ...options[1], disabled: true })} onChange={onChange} />);
  expect(await walk('Tab', 'ArrowDown')).toEqual(['One', 'Three']);
  expect(onChange.mock.calls).toEqual([[3]]);
});

test('groups without a name are apart from each other, and are not submitted', () => {
  render(
    <form>
      <Columns defaultValue={1} />
      <Columns defaultValue={2} />
    </form>,
  );
  expect(screen.getAllByRole('radio', { checked: true })).toHaveLength(2);
  expect([...new FormData(document.forms[0])]).toEqual([]);
});

test('a required group is invalid until a choice is made, and again after a reset', async () => {
  const onChange = vi.fn();
  render(
    <form>
      <Columns required onChange={onChange} />
    </form>,
  );
  const [form] = document.forms;
  expect(form.checkValidity()).toBe(false);
  await press('Tab', 'Space');
  expect(form.checkValidity()).toBe(true);
  form.reset();
  await expect.poll(() => form.checkValidity()).toBe(false);
  expect(onChange.mock.calls).toEqual([[1], [null]]);
});
