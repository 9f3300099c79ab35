import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { FontSizePicker } from '../../src/components/font-size-picker/font-size-picker.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';

const fontSizes = [
  { name: 'Small', slug: 'small', size: '1rem' },
  { name: 'Body', slug: 'body', size: '1rem' },
  { name: 'Fluid', slug: 'fluid', size: 'clamp(2rem, 5vw, 3rem)' },
];
const preset = () => screen.getByRole('combobox', { name: 'Size Preset' }).selectedOptions[0].text;

describeContract(
  'FontSizePicker',
  (props) => <FontSizePicker label="Size" fontSizes={fontSizes} {...props} />,
  'fieldset',
);

test('the arrows visit every preset, though two have one size, and the default', async () => {
  const onChange = vi.fn();
  render(<FontSizePicker label="Size" fontSizes={fontSizes} onChange={onChange} />);
  await press('Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Home');
  expect(onChange.mock.calls).toEqual([...fontSizes.map((item) => [item.size, item]), [null]]);
  await expectFocus('combobox', 'Size Preset');
});

test('stepping on from a preset makes a custom size, which a form submits and resets', async () => {
  const { container } = render(
    <form>
      <FontSizePicker label="Size" name="size" fontSizes={fontSizes} defaultValue="1rem" />
    </form>,
  );
  await press('Tab', 'Tab', 'ArrowUp');
  await expectFocus('spinbutton', 'Size Custom');
  expect([preset(), ...new FormData(container.firstChild)]).toEqual(['Custom', ['size', '1.1rem']]);
  container.firstChild.reset();
  await expect.poll(preset).toBe('Small');
});

test('presets that are numbers make custom sizes numbers', async () => {
  const onChange = vi.fn();
  render(
    <FontSizePicker label="Size" fontSizes={[{ slug: 'body', size: 16 }]} value={16} onChange={onChange} />,
  );
  await press('Tab', 'Tab', 'ArrowUp');
  expect(onChange.mock.calls).toEqual([[17]]);
});

test('with presets only, another size is still shown', () => {
  render(<FontSizePicker label="Size" fontSizes={fontSizes} value="19px" disableCustomFontSizes />);
  expect([preset(), screen.queryByRole('spinbutton')]).toEqual(['19px', null]);
});

test('refused text brings back the preset, and not only its size', async () => {
  const onChange = vi.fn();
  render(<FontSizePicker label="Size" fontSizes={fontSizes} onChange={onChange} />);
  await press('Tab', 'ArrowDown', 'ArrowDown', 'Tab', ...'12pt', 'Enter');
  expect([preset(), onChange.mock.lastCall]).toEqual(['Body', ['1rem', fontSizes[1]]]);
});

test('withSlider steps a size in its own unit, and withReset unsets it', async () => {
  const onChange = vi.fn();
  render(<FontSizePicker label="Size" defaultValue="1.5em" withSlider withReset onChange={onChange} />);
  screen.getByRole('slider', { name: 'Size' }).focus();
  await press('ArrowUp', 'Shift+Tab', 'Enter');
  expect(onChange.mock.calls).toEqual([['1.6em'], [null]]);
});
