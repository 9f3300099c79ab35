import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Crop } from 'lucide-react';
import { renderToString } from 'react-dom/server';
import { ToggleGroupControlOption } from '../../src/components/toggle-group-control/toggle-group-control-option.js';
import { ToggleGroupControl } from '../../src/components/toggle-group-control/toggle-group-control.js';
import { describeContract } from '../support/contract.js';
import { press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';
import { listen } from '../support/screen-reader.js';

const Fit = (props) => (
  <ToggleGroupControl label="Fit" {...props}>
    <ToggleGroupControlOption value="cover" label="Cover" />
    <ToggleGroupControlOption value="crop" label="Crop" icon={Crop} />
    <ToggleGroupControlOption value="large" label="L" aria-label="Large" />
  </ToggleGroupControl>
);

describeContract('ToggleGroupControl', (props) => <Fit {...props} />, 'fieldset');
describeContract(
  'ToggleGroupControlOption',
  (props) => (
    <ToggleGroupControl label="Fit">
      <ToggleGroupControlOption value="cover" label="Cover" {...props} />
    </ToggleGroupControl>
  ),
  'input',
);
describePattern('ToggleGroupControl', 'radio-group', <Fit defaultValue="cover" />);

test('an icon or an abbreviation is spoken by name, and shows it in a tooltip', async () => {
  render(<Fit defaultValue="cover" />);
  const heard = await listen();
  await press('Tab');
  expect(screen.queryByRole('tooltip')).toBeNull();
  for (const name of ['Crop', 'Large']) {
    await press('ArrowRight');
    await screen.findByRole('tooltip', { name });
    await expect.poll(heard).toContainEqual(expect.stringContaining(`radio, ${name}`));
  }
});

test('a click asks the owner, whose value stands', async () => {
  const onChange = vi.fn();
  render(<Fit value="cover" onChange={onChange} />);
  await userEvent.click(screen.getByRole('radio', { name: 'Crop' }));
  expect(onChange.mock.calls).toEqual([['crop']]);
  expect(screen.getByRole('radio', { checked: true })).toHaveAccessibleName('Cover');
});

test('an option outside a group says where it belongs', () => {
  expect(() => renderToString(<ToggleGroupControlOption value="a" label="A" />)).toThrow(
    'Put it in a ToggleGroupControl',
  );
});
