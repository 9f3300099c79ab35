import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { UnitControl } from '../../src/components/unit-control/unit-control.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';

describeContract(
  'UnitControl',
  (props) => <UnitControl label="Width" defaultValue="2em" {...props} />,
  '[role=spinbutton]',
);
describePattern(
  'UnitControl',
  'spinbutton',
  <UnitControl label="Width" defaultValue="50px" min={0} max={99} />,
);

const field = () => screen.getByRole('spinbutton', { name: 'Width' });
const unit = () => screen.getByRole('combobox', { name: 'Width unit' });

async function enter(props) {
  const onChange = vi.fn();
  render(<UnitControl label="Width" onChange={onChange} {...props} />);
  await press('Tab');
  return onChange;
}

test.each(['1,5em', '1.5em', '1,5 EM'])('typing %s picks the unit', async (text) => {
  const onUnitChange = vi.fn();
  const onChange = await enter({ defaultValue: '3px', onUnitChange });
  await userEvent.keyboard(`${text}{Enter}`);
  expect(onChange).toHaveBeenLastCalledWith('1.5em');
  expect(onUnitChange.mock.calls).toEqual([['em']]);
  expect([field().value, unit().value, field().ariaValueText]).toEqual(['1.5', 'em', '1.5em']);
  await press('ArrowUp', 'Tab');
  expect(onChange).toHaveBeenLastCalledWith('1.6em');
  await expectFocus('combobox', 'Width unit');
});

test.each(['calc(100% - 2rem)', 'var:preset|spacing|40', 'auto'])('%s is kept', async (value) => {
  const onChange = await enter({ defaultValue: value, min: 0 });
  await press('ArrowUp', 'Home', 'Enter', 'Tab');
  expect(onChange).not.toHaveBeenCalled();
  expect(field()).toHaveValue(value);
  expect(field()).toBeValid();
});

test('a whole expression can be typed, but not one that would end its declaration', async () => {
  const onChange = await enter();
  await userEvent.keyboard('calc(1px + 2em);top:calc(0){Enter}');
  expect(onChange.mock.calls).toEqual([['calc(1px + 2em)'], ['']]);
});

test('a unit that is not offered is refused by name, unless the value came with it', async () => {
  const onChange = await enter({ defaultValue: '3ch', units: [{ value: 'px' }], max: 9 });
  await press('ArrowUp');
  expect(onChange).toHaveBeenLastCalledWith('4ch');
  await userEvent.fill(field(), '5pt');
  expect(field().validationMessage).toBe('Use one of these units: px, ch.');
  await userEvent.fill(field(), '50px');
  await press('Enter');
  expect([field().value, onChange.mock.calls]).toEqual(['50px', [['4ch']]]);
  await press('ArrowDown');
  expect(onChange).toHaveBeenLastCalledWith('9px');
});

test('a word is taken if it is on offer or is the value itself', async () => {
  const onChange = await enter({ defaultValue: 'fit-content', keywords: ['auto'] });
  await userEvent.keyboard('{End}x{Backspace}{Enter}');
  expect([field().validity.valid, onChange.mock.calls]).toEqual([true, []]);
  await userEvent.fill(field(), ' Auto');
  await press('Enter');
  expect([field().value, onChange.mock.calls]).toEqual(['auto', [['auto']]]);
});

test('a unit picked for an empty field waits for its number', async () => {
  const onChange = await enter();
  await userEvent.selectOptions(unit(), 'rem');
  await userEvent.type(field(), '2');
  expect(onChange.mock.calls).toEqual([['2rem']]);
});

test('focus goes to the field when the list of units goes', async () => {
  const { rerender } = render(<UnitControl label="Width" value="1px" />);
  await press('Tab', 'Tab');
  rerender(<UnitControl label="Width" value="auto" />);
  await expectFocus('spinbutton', 'Width');
});

test('a form submits the whole length, and resets number and unit', async () => {
  render(
    <form>
      <UnitControl label="Width" help="Of the box" name="width" defaultValue="2em" />
      <button type="reset">Undo</button>
    </form>,
  );
  await userEvent.click(screen.getByText('Width'));
  await userEvent.keyboard('{End}0%');
  expect(field()).toHaveAccessibleDescription('Of the box');
  expect([...new FormData(field().form)]).toEqual([['width', '20%']]);
  await userEvent.click(screen.getByText('Undo'));
  expect([...new FormData(field().form), field().value, unit().value]).toEqual([['width', '2em'], '2', 'em']);
});
