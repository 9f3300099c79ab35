import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { RangeControl } from '../../src/components/range-control/range-control.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';
import { listen } from '../support/screen-reader.js';

describeContract(
  'RangeControl',
  (props) => <RangeControl label="Zoom" marks step={10} allowReset {...props} />,
  '[type=range]',
);
describePattern('RangeControl', 'slider', <RangeControl label="Zoom" defaultValue={50} />);

test.each([
  ['40', '40', '40', ''],
  ['47', '20', '47', 'Enter a number in steps of 10, such as 50.'],
  ['250', '20', '250', 'Enter 95 or less.'],
  ['-3', '20', '-3', 'Enter 0 or more.'],
  ['Backspace', '20', '20', ''],
])('typing %s leaves the slider at %s and the field at %s', async (keys, position, text, error) => {
  render(<RangeControl label="Zoom" max={95} step={10} defaultValue={20} />);
  await press('Tab', 'Tab');
  await expectFocus('spinbutton', 'Zoom value');
  await press(...(keys === 'Backspace' ? [keys] : keys), 'Shift+Tab');
  await expectFocus('slider', 'Zoom');
  expect(screen.getByRole('slider').value).toBe(position);
  expect(screen.getByRole('spinbutton', { description: error }).value).toBe(text);
  await press('End');
  expect(screen.getByRole('spinbutton', { description: '' }).value).toBe('90');
});

test("an owner's number between two steps is shown and submitted as it is", () => {
  render(<RangeControl label="Zoom" name="zoom" step={10} value={47} />, { wrapper: 'form' });
  const { form, value } = screen.getByRole('spinbutton');
  expect([value, form.checkValidity(), ...new FormData(form)]).toEqual(['47', true, ['zoom', '47']]);
});

test('decimal steps carry no binary noise', async () => {
  const onChange = vi.fn();
  render(<RangeControl label="Zoom" max={0.3} step={0.1} defaultValue={0.2} marks onChange={onChange} />);
  await press('Tab', 'Tab', 'ArrowUp');
  expect(onChange.mock.calls).toEqual([[0.3]]);
  expect(document.querySelectorAll('.quoin-range__mark')).toHaveLength(4);
});

test.each([
  [{}, null],
  [{ defaultValue: 5 }, 5],
  [{ defaultValue: 5, resetFallbackValue: 9 }, 9],
])('with %o, Reset sets %s and keeps focus', async (props, expected) => {
  const onChange = vi.fn();
  render(<RangeControl label="Zoom" allowReset onChange={onChange} {...props} />);
  await press('Tab', 'End', 'Tab', 'Tab', 'Enter', 'Enter');
  expect(onChange.mock.calls).toEqual([[100], [expected]]);
  expect(screen.getByRole('spinbutton').value).toBe(String(expected ?? ''));
  await expectFocus('button', 'Reset Zoom');
});

test('the value is spoken as its text, or as the label of its mark', async () => {
  render(
    <>
      <RangeControl label="Zoom" defaultValue={3} getValueText={(value) => `${value} times`} />
      <RangeControl label="Gap" withInputField={false} marks={[{ value: 0, label: 'Tight' }]} />
    </>,
  );
  const heard = await listen();
  await press('Tab', 'Tab', 'Tab');
  await expect.poll(heard).toContainEqual(expect.stringMatching(/slider, Zoom.*3 times/));
  await expect.poll(heard).toContainEqual(expect.stringMatching(/slider, Gap.*Tight/));
});

test.each(['ltr', 'rtl'])('the labels of marks are centred, but stay within the track (%s)', (dir) => {
  const marks = ['Smallest', 'Middle', 'Largest'].map((label, value) => ({ label, value }));
  render(
    <div dir={dir}>
      <RangeControl label="Gap" max={2} marks={marks} />
    </div>,
  );
  const track = screen.getByRole('slider').getBoundingClientRect();
  const boxes = marks.map(({ label }) => screen.getByText(label).getBoundingClientRect());
  const [left, middle, right] = dir === 'rtl' ? boxes.reverse() : boxes;
  expect(left.left).toBeCloseTo(track.left, 0);
  expect(middle.left + middle.width / 2).toBeCloseTo(track.left + track.width / 2, 0);
  expect(right.right).toBeCloseTo(track.right, 0);
});

test('a tick for each of a billion steps is not drawn', () => {
  render(<RangeControl label="Zoom" max={1e9} marks />);
  expect(document.querySelector('.quoin-range__mark')).toBeNull();
});

test('takes icons, colours and shiftStep, and shows a bubble while it has focus', async () => {
  const icon = <svg data-testid="icon" />;
  render(
    <RangeControl
      label="Size"
      defaultValue={5}
      shiftStep={20}
      beforeIcon={icon}
      afterIcon={icon}
      trackColor="rgb(1, 2, 3)"
      renderTooltipContent={(value) => `${value} points`}
    />,
  );
  expect(screen.getAllByTestId('icon')).toHaveLength(2);
  expect(getComputedStyle(screen.getByRole('slider').parentElement, '::before').backgroundImage).toContain(
    'rgb(1, 2, 3)',
  );
  await press('Tab', 'Tab', 'PageUp', 'Shift+Tab');
  expect(screen.getByText('25 points')).toBeVisible();
});
