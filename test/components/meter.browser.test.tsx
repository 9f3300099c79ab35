import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Meter, QuoinProvider } from '../../src/index.js';
import { describeContract } from '../support/contract.js';

describeContract(
  'Meter',
  (props) => <Meter label="Storage" value={40} status="warning" {...props} />,
  '[role=meter]',
);

test.each([
  [{ value: 40 }, '40', '40%', 80],
  [{ value: 0, min: -10, max: 30 }, '0', '25%', 50],
  [{ value: 120 }, '100', '120%', 200],
  [{ value: -5 }, '0', '-5%', 0],
  [{ value: 0, max: 0 }, '0', '0%', 0],
  [{ value: NaN }, '0', 'Unknown', 0],
  [{ value: null }, '0', 'Unknown', 0],
  [{ value: 2, max: 5, valueText: '2 of 5' }, '2', '2 of 5', 80],
  [{ value: 2.5, max: 5, formatOptions: { style: 'currency', currency: 'USD' } }, '2.5', '$2.50', 100],
])('with %o it is at %s, says %s and fills %i px', (props, now, text, width) => {
  render(<Meter label="Storage" lang="en" style={{ width: 200 }} {...props} />);
  const meter = screen.getByRole('meter', { name: 'Storage' });
  expect([meter.ariaValueNow, meter.ariaValueText]).toEqual([now, text]);
  expect(screen.getByText(text)).toBeVisible();
  expect(meter.querySelector('.quoin-meter__fill').offsetWidth).toBe(width);
});

test('it follows the locale, and its status is more than a colour', () => {
  render(
    <QuoinProvider locale="tr">
      <Meter label="Alan" value={95} status="error" />
    </QuoinProvider>,
  );
  expect(screen.getByRole('meter').ariaValueText).toBe('%95');
  expect(screen.getByRole('meter')).toHaveAccessibleDescription('Error');
});
