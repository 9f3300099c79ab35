import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { CheckboxControl } from '../../src/components/checkbox-control/checkbox-control.js';
import { describeContract } from '../support/contract.js';
import { press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';

describeContract('CheckboxControl', (props) => <CheckboxControl label="All" {...props} />, 'input');
describePattern('CheckboxControl', 'checkbox', <CheckboxControl label="All" />);

test('it stays indeterminate until its owner says otherwise', async () => {
  const onChange = vi.fn();
  const { rerender } = render(
    <CheckboxControl label="All" checked={false} indeterminate onChange={onChange} />,
  );
  await press('Tab', 'Space', 'Space');
  expect(onChange.mock.calls).toEqual([[true], [true]]);
  expect(screen.getByRole('checkbox')).toBePartiallyChecked();
  rerender(<CheckboxControl label="All" checked />);
  expect(screen.getByRole('checkbox')).toMatchObject({ checked: true, indeterminate: false });
});

test('it is off once its owner takes the value away', async () => {
  const { rerender } = render(<CheckboxControl label="All" />);
  await press('Tab', 'Space');
  rerender(<CheckboxControl label="All" checked />);
  rerender(<CheckboxControl label="All" checked={undefined} />);
  expect(screen.getByRole('checkbox')).not.toBeChecked();
});

test('its target is 24 px, and comes before its label', () => {
  render(<CheckboxControl label="All" />);
  const box = screen.getByRole('checkbox').getBoundingClientRect();
  expect([box.width, box.height]).toEqual([24, 24]);
  expect(screen.getByText('All').getBoundingClientRect()).toMatchObject({ left: box.right, top: box.top });
});

test.for(['ltr', 'rtl'])('in %s, the label and notes stand in a column beside the box', (dir) => {
  render(
    <div dir={dir} style={{ inlineSize: 160 }}>
      <CheckboxControl label="A label that is long enough to wrap twice" help="Help" error="Error" />
      <CheckboxControl label="Switch" role="switch" />
    </div>,
  );
  for (const input of document.querySelectorAll('input')) {
    const [box, ...texts] = [...input.parentElement.children].map((part) => part.getBoundingClientRect());
    expect(texts[0].top).toBe(box.top);
    for (const { left, right } of texts)
      expect(dir === 'ltr' ? left - box.right : box.left - right).toBeGreaterThanOrEqual(0);
  }
});
