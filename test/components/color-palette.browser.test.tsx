import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { ColorPalette } from '../../src/components/color-palette/color-palette.js';
import { forceColors } from '../support/cdp.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';
import { renderToString } from 'react-dom/server';
import { describeColor } from '../../src/components/color-picker/color-names.js';
import { sharedTranslator } from '../../src/i18n/translate.js';
import { describePattern } from '../support/pattern.js';
import { listen } from '../support/screen-reader.js';

const colors = [
  { name: 'Paper', slug: 'paper', color: '#ffffff' },
  { name: 'Base', slug: 'base', color: 'white' },
  { color: '#00008b' },
];
const chosen = () => screen.queryByRole('option', { selected: true })?.ariaLabel;

describeContract(
  'ColorPalette',
  (props) => <ColorPalette label="Text" colors={colors} {...props} />,
  'fieldset',
);
describePattern('ColorPalette', 'listbox', <ColorPalette label="Text" colors={colors} />);

test.each([
  ['navy', 'dark blue'],
  ['#f00', 'red'],
  ['pink', 'light pink'],
  ['saddlebrown', 'dark brown'],
  ['orange', 'orange'],
  ['gold', 'yellow'],
  ['#111', 'black'],
  ['ivory', 'white'],
  ['silver', 'light grey'],
  ['slategray', 'greyish blue'],
  ['rgb(0 0 255 / 50%)', 'blue, 50% opaque'],
  ['transparent', 'transparent'],
  ['oklch(0.3 0.15 265)', 'dark blue'],
  ['var(--brand)', 'var(--brand)'],
])('%s is called "%s"', (color, name) => expect(describeColor(sharedTranslator, color)).toBe(name));

test('arrows cross groups and say names; only Enter chooses; Clear keeps focus', async () => {
  const onChange = vi.fn();
  const groups = [
    { name: 'Theme', colors: colors.slice(0, 2) },
    { name: 'Recent', colors: colors.slice(2) },
  ];
  render(<ColorPalette label="Text" colors={groups} defaultValue="#FFF" onChange={onChange} />);
  const heard = await listen();
  expect(chosen()).toBe('Paper');
  await press('Tab', 'ArrowRight', 'Enter');
  expect(chosen()).toBe('Base');
  await press('ArrowDown');
  await expect.poll(heard).toContainEqual(expect.stringContaining('option, dark blue'));
  await press('Space', 'Tab', 'Tab', 'Enter');
  expect(onChange.mock.calls).toEqual([['white', 1, 'base'], ['#00008b', 2, undefined], [null]]);
  await expectFocus('button', 'Clear');
  await expect.poll(heard).toContain('polite: Colour cleared');
});

test('a custom colour is typed or mixed, and Escape returns to its button', async () => {
  const onChange = vi.fn();
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <ColorPalette label="Text" onChange={onChange} />
    </form>,
  );
  await press('Tab', 'Enter');
  await expectFocus('textbox', 'Hex or RGB');
  const field = document.activeElement;
  for (const [text, error] of [
    ['nope', /such as/],
    ['#00f8', /no transparency/],
  ]) {
    await userEvent.fill(field, text);
    await press('Enter');
    expect(field).toHaveAccessibleDescription(error);
  }
  await userEvent.fill(field, '0f0');
  await press('Enter');
  await userEvent.fill(field, 'rgb(0, 0, 255)');
  await press('Enter');
  expect(onChange.mock.calls).toEqual([['#00ff00'], ['#0000ff']]);
  // The hue outlasts a visit to grey.
  await press('Tab', 'Tab', 'Home', 'End');
  expect(onChange.mock.calls.slice(2)).toEqual([['#ffffff'], ['#0000ff']]);
  expect(document.activeElement.ariaValueText).toBe('100%, blue');
  await press('Escape');
  await expectFocus('button', 'Custom');
  expect(document.activeElement).toHaveAccessibleDescription('Text blue');
  expect(onSubmit).not.toHaveBeenCalled();
});

async function typeCustom(text) {
  await userEvent.click(screen.getByRole('button', { name: 'Custom' }));
  await expectFocus('textbox', 'Hex or RGB');
  document.activeElement.select();
  await userEvent.keyboard(text);
}

test('a refused colour leaves the value alone, keeps its text, and blocks the form until it is mended', async () => {
  const onChange = vi.fn();
  const { container } = render(
    <form>
      <ColorPalette label="Text" name="ink" colors={colors} defaultValue="white" onChange={onChange} />
    </form>,
  );
  const form = container.firstChild;
  await typeCustom('#ff880');
  expect(form.checkValidity()).toBe(false);
  await press('Escape');
  await expect.element(screen.getByRole('group')).toHaveAccessibleDescription(/“#ff880” was not used/);
  expect([form.reportValidity(), ...new FormData(form)]).toEqual([false, ['ink', 'white']]);
  await expectFocus('button', 'Custom');
  await press('Enter');
  await expectFocus('textbox', 'Hex or RGB');
  await press('End', '0', 'Tab');
  expect([form.checkValidity(), onChange.mock.calls]).toEqual([true, [['#ff8800']]]);
});

test.each(['Escape', 'a press outside', 'its removal'])('a typed colour is taken once on %s', async (way) => {
  const onChange = vi.fn();
  const { rerender } = render(<ColorPalette label="Text" onChange={onChange} />);
  await typeCustom('30, 64, 175');
  if (way === 'Escape') await press('Escape');
  else if (way === 'its removal') rerender(null);
  else await userEvent.click(screen.getByText('No colour'));
  await expect.poll(() => screen.queryByRole('textbox')).toBeNull();
  await expect.poll(() => onChange.mock.calls).toEqual([['#1e40af']]);
});

test('null is no colour, whatever the default, and a variable is named for its colour', () => {
  render(
    <div style={{ '--brand': 'navy' }}>
      <ColorPalette label="Text" colors={[{ color: 'var(--brand)' }]} value={null} defaultValue="red" />
    </div>,
  );
  expect(screen.getByText('No colour')).toBeVisible();
  expect(screen.getByRole('option')).toHaveAccessibleName('dark blue');
});

test('a form requires, submits and resets the colour', async () => {
  const { container } = render(
    <form>
      <ColorPalette label="Text" name="ink" colors={colors} required />
    </form>,
  );
  const form = container.firstChild;
  expect(form.reportValidity()).toBe(false);
  await expectFocus('option', 'Paper');
  await press('Enter');
  expect([form.checkValidity(), ...new FormData(form)]).toEqual([true, ['ink', '#ffffff']]);
  form.reset();
  await expect.poll(chosen).toBeUndefined();
});

test.each(['red;position:fixed', 'url(x.png)', 'red/*', 'rgb(0,0,0', ')red(', 'red"'])(
  '%s stays out of a server’s styles',
  (color) => {
    const holder = document.createElement('template');
    holder.innerHTML = renderToString(
      <ColorPalette label="Text" colors={[{ color }, { color: 'tan' }]} value={color} />,
    );
    const styles = [...holder.content.querySelectorAll('[style]')].map((node) => node.getAttribute('style'));
    expect(styles).toEqual(['background:tan']);
  },
);

test('in forced colours the swatches keep their colour, and the chosen one its ring', async () => {
  await forceColors();
  render(<ColorPalette label="Text" colors={colors} value="#00008b" />);
  const [other, , option] = screen.getAllByRole('option');
  expect(getComputedStyle(option.querySelector('[style]')).backgroundColor).toBe('rgb(0, 0, 139)');
  expect(getComputedStyle(option).borderColor).not.toBe(getComputedStyle(other).borderColor);
});
