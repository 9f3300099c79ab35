import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { BoxControl } from '../../src/components/box-control/box-control.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';

describeContract('BoxControl', (props) => <BoxControl label="Padding" {...props} />, 'fieldset');

const uneven = { top: '1px', right: '2px', bottom: '3px', left: '4px' };
const labels = () => screen.getAllByRole('spinbutton').map((field) => field.labels[0].textContent);

test.each([
  [{}, ['All sides']],
  [{ splitOnAxis: true }, ['Top and bottom', 'Left and right']],
  [{ sides: ['horizontal', 'vertical'] }, ['Top and bottom', 'Left and right']],
  [{ sides: ['top', 'bottom'] }, ['Top and bottom']],
  [{ sides: ['left'] }, ['Left']],
  [{ values: uneven }, ['Top', 'Bottom', 'Left', 'Right']],
])('%j shows %j', (props, expected) => {
  render(<BoxControl label="Padding" {...props} />);
  expect(labels()).toEqual(expected);
});

test('linking changes no value, and then one field sets every side', async () => {
  const onChange = vi.fn();
  render(<BoxControl label="Padding" defaultValues={uneven} onChange={onChange} />);
  await userEvent.click(screen.getByRole('button', { name: 'Link sides' }));
  await expectFocus('button', 'Unlink sides');
  expect(onChange).not.toHaveBeenCalled();
  await userEvent.click(screen.getByText('Padding'));
  await expectFocus('spinbutton', 'Padding All sides');
  expect(document.activeElement.placeholder).toBe('Mixed');
  await userEvent.keyboard('1,5em');
  expect(onChange).toHaveBeenLastCalledWith({ top: '1.5em', right: '1.5em', bottom: '1.5em', left: '1.5em' });
});

test('Reset keeps focus, and leaves alone the sides that are not offered', async () => {
  const onChange = vi.fn();
  render(<BoxControl label="Padding" sides={['top']} defaultValues={uneven} onChange={onChange} />);
  await press('Tab', 'Tab', 'Tab', 'Enter');
  expect(onChange.mock.calls).toEqual([[{ ...uneven, top: undefined }]]);
  await expectFocus('button', 'Reset');
});

test('a form submits, requires and resets the sides', async () => {
  const { container } = render(
    <form>
      <BoxControl label="Padding" name="pad" sides={['vertical']} required />
    </form>,
  );
  const form = container.firstChild;
  expect(form.checkValidity()).toBe(false);
  await press('Tab', '4');
  expect(Object.fromEntries(new FormData(form))).toEqual({ 'pad[top]': '4px', 'pad[bottom]': '4px' });
  expect(form.checkValidity()).toBe(true);
  form.reset();
  await expect.poll(() => [...new FormData(form).values()]).toEqual(['', '']);
});

test('refused text brings back sides that differed, and nothing that was changed since', async () => {
  const onChange = vi.fn();
  render(<BoxControl label="Padding" splitOnAxis defaultValues={uneven} onChange={onChange} />);
  await userEvent.click(screen.getByRole('button', { name: 'Link sides' }));
  const [vertical, horizontal] = screen.getAllByRole('spinbutton');
  await userEvent.type(vertical, '1x');
  expect(onChange).toHaveBeenLastCalledWith(uneven);
  await userEvent.type(horizontal, '7');
  await userEvent.type(vertical, '{End}{Backspace}y');
  expect(onChange).toHaveBeenLastCalledWith({ ...uneven, left: '7px', right: '7px' });
});
