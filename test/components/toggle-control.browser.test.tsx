import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { ToggleControl } from '../../src/components/toggle-control/toggle-control.js';
import { describeContract } from '../support/contract.js';
import { press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';
import { listen } from '../support/screen-reader.js';

describeContract('ToggleControl', (props) => <ToggleControl label="Loop" {...props} />, '[role=switch]');
describePattern('ToggleControl', 'switch', <ToggleControl label="Loop" />);

test('it is spoken as a switch, and Enter turns it on without submitting its form', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <ToggleControl label="Loop" />
      <button>Save</button>
    </form>,
  );
  const heard = await listen();
  await press('Tab', 'Enter');
  await expect.poll(heard).toContainEqual(expect.stringMatching(/^switch, Loop/));
  expect(screen.getByRole('switch')).toBeChecked();
  expect(onSubmit).not.toHaveBeenCalled();
});

test('help may be a function of whether it is on', async () => {
  render(<ToggleControl label="Comments" help={(isOn) => (isOn ? 'Open' : 'Closed')} />);
  await press('Tab', 'Space');
  expect(screen.getByRole('switch')).toHaveAccessibleDescription('Open');
});
