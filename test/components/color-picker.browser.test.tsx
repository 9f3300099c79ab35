import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { AnglePickerControl, ColorIndicator, ColorPicker } from '../../src/index.js';
import { describeContract } from '../support/contract.js';
import { dragOver } from '../support/drag-over.js';
import { expectFocus } from '../support/focus.js';
import { forwardKey, press } from '../support/keys.js';

describeContract(
  'ColorPicker',
  (props) => <ColorPicker label="Ink" defaultValue="teal" enableAlpha {...props} />,
  'fieldset',
);
describeContract('ColorIndicator', (props) => <ColorIndicator colorValue="teal" {...props} />, 'span');
describeContract(
  'AnglePickerControl',
  (props) => <AnglePickerControl defaultValue={45} {...props} />,
  'input',
);

const slider = (name) => screen.getByRole('slider', { name });
const number = (name) => screen.getByRole('spinbutton', { name });

function picker(first, props = {}, dir = 'ltr') {
  const changes = [];
  function Owner() {
    const [color, setColor] = useState(first);
    const change = (next) => setColor(changes[changes.push(next) - 1]);
    return <ColorPicker label="Ink" name="ink" color={color} onChange={change} {...props} />;
  }
  const { container } = render(
    <form dir={dir} style={{ padding: 20, '--brand': '#808080' }}>
      <Owner />
    </form>,
  );
  return { changes, form: container.firstChild };
}

test.each(['ltr', 'rtl'])(
  'the area is one tab stop, and focus follows the axis that moves (%s)',
  async (dir) => {
    const { changes } = picker('#804040', {}, dir);
    await press('Tab', 'Tab', 'Tab', `Shift+${forwardKey(dir)}`);
    await expectFocus('slider', 'Saturation');
    await press('ArrowUp', 'End');
    await expectFocus('slider', 'Brightness');
    expect(document.activeElement.ariaValueText).toBe('100%, red');
    expect(changes).toEqual(['#803333', '#823434', '#ff6666']);
    await press('Tab');
    await expectFocus('slider', 'Hue');
  },
);

test('hue and saturation outlast black, white and a typed grey', async () => {
  const { changes } = picker('#3366cc');
  slider('Brightness').focus();
  await press('Home', 'Shift+ArrowUp', ...Array(7).fill('PageUp'));
  expect([changes[0], changes.at(-1)]).toEqual(['#000000', '#3366cc']);
  await userEvent.selectOptions(screen.getByRole('combobox'), 'HSL');
  await userEvent.fill(number('Lightness'), '100');
  await userEvent.fill(number('Lightness'), '50');
  expect(changes.slice(-2)).toEqual(['#ffffff', '#3366cc']);
  await userEvent.fill(screen.getByRole('textbox'), 'gray');
  await press('Tab');
  expect([changes.at(-1), slider('Hue').value]).toEqual(['#808080', '220']);
});

test('a value that is not changed keeps its spelling, and a channel changes alone', async () => {
  const { changes, form } = picker('var(--brand)', { enableAlpha: true });
  await press(...Array(4).fill('Tab'), 'ArrowRight', ...Array(6).fill('Tab'));
  expect([changes, new FormData(form).get('ink')]).toEqual([[], 'var(--brand)']);
  number('Red').select();
  await userEvent.keyboard('300{Enter}');
  expect([changes.at(-1), form.checkValidity()]).toEqual(['var(--brand)', false]);
  await userEvent.fill(number('Red'), '1');
  await userEvent.fill(number('Opacity'), '50');
  expect(changes.slice(-2)).toEqual(['#018080', '#01808080']);
  form.reset();
  await expect.poll(() => new FormData(form).get('ink')).toBe('var(--brand)');
});

test('a drag mixes, goes on beyond the edge, and does nothing while disabled', async () => {
  const { changes, form } = picker('#ff0000');
  const area = screen.getByRole('group', { name: 'Saturation and brightness' });
  await dragOver(area, [0.5, 0.5], [-0.03, -0.05]);
  expect(changes.at(-1)).toBe('#ffffff');
  await expectFocus('slider', 'Saturation');
  form.firstChild.disabled = true;
  await dragOver(area, [0.5, 0.5]);
  expect(changes.at(-1)).toBe('#ffffff');
});

test('a form requires a colour, and Copy writes it in the format asked for', async () => {
  const { form } = picker(null, { required: true, copyFormat: 'hsl' });
  expect(form.reportValidity()).toBe(false);
  await expectFocus('textbox', 'Hex or RGB');
  const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  await userEvent.keyboard('1e40af');
  await press('Tab', 'Enter');
  expect([form.checkValidity(), write.mock.calls]).toEqual([true, [['hsl(225.93, 70.73%, 40.2%)']]]);
  write.mockRestore();
});

test('an angle is turned on the dial, stepped, refused beyond 360, submitted and reset', async () => {
  const { container } = render(
    <form style={{ padding: 80 }}>
      <AnglePickerControl name="turn" defaultValue="45" />
    </form>,
  );
  const form = container.firstChild;
  await dragOver(form.querySelector('.quoin-angle-picker__dial'), [0.5, 0.1], [-1.5, 0.5]);
  await expectFocus('spinbutton', 'Angle');
  await press('ArrowUp');
  expect([...new FormData(form)]).toEqual([['turn', '271']]);
  await userEvent.fill(number('Angle'), '400');
  expect([form.checkValidity(), new FormData(form).get('turn')]).toEqual([false, '271']);
  form.reset();
  await expect.poll(() => [...new FormData(form)]).toEqual([['turn', '45']]);
});
