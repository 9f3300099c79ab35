import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { BorderControl } from '../../src/index.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';

const colors = [{ name: 'Brick', slug: 'brick', color: '#b5482f' }];
const width = () => screen.getByRole('spinbutton', { name: 'Edge Width' });
const style = () => screen.getByRole('combobox', { name: 'Edge Style' });

describeContract(
  'BorderControl',
  (props) => <BorderControl label="Edge" colors={colors} withSlider {...props} />,
  'fieldset',
);

test('each part changes alone, whatever the others hold', async () => {
  const onChange = vi.fn();
  const border = { color: 'var(--line)', style: 'groove', width: 'calc(1px + 1em)' };
  render(<BorderControl label="Edge" colors={colors} defaultValue={border} onChange={onChange} />);
  expect(style()).toHaveValue('groove');
  await press('Tab', 'Enter');
  await expectFocus('option', 'Brick');
  await press('Enter', 'Escape');
  await expectFocus('button', 'Edge Colour Brick');
  expect(onChange.mock.calls).toEqual([
    [
      { ...border, color: '#b5482f' },
      { part: 'color', slug: 'brick' },
    ],
  ]);
  await press('Tab');
  await userEvent.keyboard('2pt{Enter}');
  expect(onChange.mock.lastCall[0]).toEqual({ ...border, color: '#b5482f' });
});

test('a style alone is no border, and waits for a width; a form requires, submits and resets it', async () => {
  const onChange = vi.fn();
  const { container } = render(
    <form>
      <BorderControl label="Edge" name="edge" required withSlider onChange={onChange} />
    </form>,
  );
  const form = container.firstChild;
  await userEvent.selectOptions(style(), 'Dashed');
  expect([form.checkValidity(), onChange.mock.calls]).toEqual([false, []]);
  await userEvent.fill(width(), '2');
  await userEvent.fill(width(), '');
  expect(onChange.mock.lastCall[0]).toBeNull();
  screen.getByRole('slider').focus();
  await press('ArrowRight');
  expect(Object.fromEntries(new FormData(form))).toEqual({
    'edge[color]': '',
    'edge[style]': 'dashed',
    'edge[width]': '1px',
  });
  form.reset();
  await expect.poll(() => [width().value, style().value, onChange.mock.lastCall[0]]).toEqual(['', '', null]);
});
