import { render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { GradientPicker } from '../../src/index.js';
import { cdp } from '../support/cdp.js';
import { describeContract } from '../support/contract.js';
import { dragOver } from '../support/drag-over.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';

const gradients = [
  { name: 'Dawn', slug: 'dawn', gradient: 'linear-gradient(135deg,#f0e4c8 0%,#f3c2a8 100%)' },
  { name: 'Sea', slug: 'sea', gradient: 'radial-gradient(teal, navy)' },
  { name: 'Wheel', slug: 'wheel', gradient: 'conic-gradient(red, blue)' },
];

describeContract(
  'GradientPicker',
  (props) => <GradientPicker label="Sky" gradients={gradients} {...props} />,
  'fieldset',
);
describePattern(
  'GradientPicker',
  'listbox',
  <GradientPicker label="Sky" gradients={gradients} disableCustomGradients />,
);

const bar = () => screen.getByRole('group', { name: 'Colour stops' });

function picker(defaultValue, props = {}) {
  const onChange = vi.fn();
  const { container } = render(
    <form style={{ '--turn': '90deg', '--ink': 'navy' }}>
      <GradientPicker label="Sky" name="sky" defaultValue={defaultValue} onChange={onChange} {...props} />
    </form>,
  );
  const form = container.firstChild;
  return { form, onChange, value: () => new FormData(form).get('sky') };
}

test('keys move a stop past another, recolour it and remove it, and focus follows', async () => {
  const { value } = picker('linear-gradient(to right, RED, tan 5%, blue)');
  await press('Tab', 'PageUp');
  await expectFocus('slider', 'Stop 2 of 3');
  await press('ArrowLeft');
  expect(value()).toBe('linear-gradient(to right, tan 5%, RED 9%, blue)');
  await press('Tab', 'Enter');
  await expectFocus('button', 'Custom');
  await press('Enter');
  await expectFocus('textbox', 'Hex or RGB');
  await userEvent.fill(document.activeElement, 'lime');
  await press('Escape');
  await expect.poll(value).toBe('linear-gradient(to right, tan 5%, RED 9%, #00ff00)');
  await press('Shift+Tab', 'Delete', 'Delete');
  await expectFocus('slider', 'Stop 2 of 2');
  expect(value()).toBe('linear-gradient(to right, tan 5%, RED 9%)');
});

test('a press adds a stop or selects one, a drag moves it, and buttons do the same with no drag', async () => {
  const { value, onChange } = picker('linear-gradient(#000,#fff)');
  await dragOver(bar(), [0.99, 0.5]);
  await expectFocus('slider', 'Stop 2 of 2');
  expect(onChange).not.toHaveBeenCalled();
  await dragOver(bar(), [0.2, 0.5], [0.6, 1.5]);
  expect(value()).toBe('linear-gradient(#000,#333333 60%,#fff)');
  await dragOver(bar(), [0, 0.5], [0.8, 0.5]);
  expect(value()).toBe('linear-gradient(#333333 60%,#000 80%,#fff)');
  await expectFocus('slider', 'Stop 2 of 3');
  await userEvent.click(screen.getByRole('button', { name: 'Remove stop' }));
  await userEvent.click(screen.getByRole('button', { name: 'Add stop' }));
  expect(value()).toBe('linear-gradient(#333333 30%,#333333 60%,#fff)');
});

test('a colour that is still being typed is kept when the bar is pressed', async () => {
  const { value } = picker('linear-gradient(#000,#fff)');
  await userEvent.click(screen.getByRole('button', { name: 'Custom' }));
  await userEvent.fill(await screen.findByRole('textbox'), '#fff');
  await dragOver(bar(), [0.1, 0.5]);
  await expect.poll(value).toBe('linear-gradient(#ffffff,#ffffff 10%,#fff)');
});

test('refused text brings back the preset, and a change of type and back brings back the angle', async () => {
  const { value, onChange, form } = picker(gradients[0].gradient, { gradients });
  screen.getByRole('spinbutton', { name: 'Position' }).select();
  await userEvent.keyboard('150{Enter}');
  expect([form.checkValidity(), onChange.mock.lastCall]).toEqual([false, [gradients[0].gradient, 0, 'dawn']]);
  await press('Escape');
  await userEvent.selectOptions(screen.getByRole('combobox'), 'Radial');
  expect(value()).toBe('radial-gradient(#f0e4c8 0%,#f3c2a8 100%)');
  await userEvent.selectOptions(screen.getByRole('combobox'), 'Linear');
  expect(value()).toBe(gradients[0].gradient);
});

// Each colour is marked with «».
test.each([
  'conic-gradient(from 90deg at 50% 50%, «gold» 0deg 90deg,«rgb(0 0 0 / 50%)»1turn)',
  ' Repeating-Linear-Gradient( to right in oklch,\n «RED» -1em , 30%, /* tan, */ «#00f» calc((1px + 5%) * 2) ) ',
  'radial-gradient(100px 200px at var(--x) 0, «var(--unset)» 10px, «color-mix(in srgb, red, tan)» 120%)',
  'linear-gradient(var(--turn), «var(--ink)», «currentColor»)',
  '-webkit-gradient(linear, 0 0, 0 100%, from(«red»), color-stop(.5, «tan»))',
  'linear-gradient(«red» 0 0), -moz-linear-gradient(left, «red» 1px)',
])('only the colours change in %j', async (marked) => {
  const { value } = picker(marked.replace(/[«»]/g, ''));
  const buttons = screen.getAllByRole('button', { name: 'Custom' });
  expect(buttons).toHaveLength(2);
  let expected = marked;
  for (const color of ['#123456', '#abcdef80']) {
    await press('Tab', 'Enter');
    await expectFocus('textbox', 'Hex or RGB');
    await userEvent.fill(document.activeElement, color);
    await press('Escape');
    await expect.element(buttons.shift()).toHaveFocus();
    expected = expected.replace('»1turn', '» 1turn').replace(/«.*?»/, color);
  }
  expect(value()).toBe(expected);
});

test.each(['var(--sky)', 'linear-gradient(var(--turn))'])('%s is kept until it is replaced', async (kept) => {
  const { value } = picker(kept);
  await press('Tab');
  expect(document.activeElement).toHaveAccessibleDescription(/cannot be edited here/);
  expect([value(), screen.queryByRole('slider')]).toEqual([kept, null]);
  await press('Enter');
  await expectFocus('slider', 'Stop 1 of 2');
});

test('a finger adds and drags a stop, whose colour follows a variable beside it', async () => {
  const { value } = picker('linear-gradient(var(--ink), red)');
  const { left, top, width } = bar().getBoundingClientRect();
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  const at = (share) => [{ x: frame.x + (left + share * width) * scale, y: frame.y + (top + 20) * scale }];
  for (const [type, touchPoints] of [
    ['touchStart', at(0.25)],
    ['touchMove', at(0.7)],
    ['touchEnd', []],
  ])
    await cdp().send('Input.dispatchTouchEvent', { type, touchPoints });
  await expect
    .poll(value)
    .toBe('linear-gradient(var(--ink), color-mix(in srgb, var(--ink), red 25%) 70%, red)');
});

test('a form requires, submits and resets the gradient', async () => {
  const { form, value, onChange } = picker(undefined, { gradients, required: true, asButtons: true });
  expect(form.reportValidity()).toBe(false);
  await expectFocus('button', 'Dawn');
  await press('Tab', 'Enter');
  expect([form.checkValidity(), value(), document.activeElement.ariaPressed]).toEqual([
    true,
    gradients[1].gradient,
    'true',
  ]);
  form.reset();
  await expect.poll(() => onChange.mock.calls).toEqual([[gradients[1].gradient, 1, 'sea'], [null]]);
});

test.each([
  'linear-gradient(red,blue);position:fixed',
  'linear-gradient(url(x.png),blue)',
  'linear-gradient(red/*,blue)',
])('%s stays out of a server’s styles', (gradient) => {
  const page = <GradientPicker label="Sky" gradients={[{ name: 'A', gradient }]} value={gradient} />;
  // A stop's own colour may be shown.
  expect(renderToString(page)).not.toMatch(/style="(?!background:(red|blue)")/);
});
