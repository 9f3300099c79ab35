import { render, screen } from '@testing-library/react';
import { Star } from 'lucide-react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { TabPanel } from '../../src/components/tab-panel/tab-panel.js';
import { expectNoViolations } from '../support/axe.js';
import { describeContract } from '../support/contract.js';
import { expectFocus, walk } from '../support/focus.js';
import { forwardKey, press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';

const tabs = [
  { name: 'a', title: 'Post' },
  { name: 'b', title: 'Block' },
  { name: 'c', title: 'Locked', disabled: true },
  { name: 'd', title: 'Starred', icon: Star },
];
const make = (props) => (
  <TabPanel label="Settings" tabs={tabs} {...props}>
    {(tab) => `About ${tab.title}`}
  </TabPanel>
);
const shown = () => screen.getByRole('tabpanel').textContent;

describeContract('TabPanel', make, '.quoin-tab-panel');
describePattern('TabPanel', 'tabs', make());
describePattern(
  'TabPanel, vertical and manual',
  'tabs',
  make({ orientation: 'vertical', selectOnMove: false }),
);

test('the arrows select what they reach, except a disabled tab', async () => {
  const onSelect = vi.fn();
  render(make({ onSelect, initialTabName: 'b' }));
  expect(await walk('Tab', 'ArrowRight', 'Enter')).toEqual(['Block', 'Locked', 'Locked']);
  expect(shown()).toBe('About Block');
  await press('ArrowRight');
  expect(screen.getByRole('tabpanel', { name: 'Starred' })).toHaveTextContent('About Starred');
  expect(onSelect.mock.calls).toEqual([['d']]);
  await expectNoViolations();
});

test('when manual, only Enter selects, and Tab comes back to the selected tab', async () => {
  render(make({ selectOnMove: false }));
  expect(await walk('Tab', 'ArrowRight', 'Tab', 'Shift+Tab')).toEqual([
    'Post',
    'Block',
    'About Post',
    'Post',
  ]);
  await press('ArrowRight', 'Enter');
  expect(shown()).toBe('About Block');
});

test('a controlled one obeys its owner, and a missing or disabled tab gives way to the first', async () => {
  const { rerender } = render(make({ selectedTabName: 'b' }));
  await press('Tab', 'Home');
  expect(shown()).toBe('About Block');
  for (const selectedTabName of ['c', 'gone']) {
    rerender(make({ selectedTabName }));
    expect(shown()).toBe('About Post');
  }
});

test('when a control in a panel changes the tab, focus goes to the new panel', async () => {
  function Wizard() {
    const [name, setName] = useState('a');
    return (
      <TabPanel label="Steps" tabs={tabs} selectedTabName={name}>
        {() => <button onClick={() => setName('b')}>Next</button>}
      </TabPanel>
    );
  }
  render(<Wizard />);
  await press('Tab', 'Tab', 'Tab', 'Enter');
  await expectFocus('tabpanel', 'Block');
});

test.each(['ltr', 'rtl'])('tabs that do not fit scroll to the selected one (%s)', async (dir) => {
  render(make({ dir, style: { inlineSize: 140 }, initialTabName: 'd', showIconLabels: true }));
  const list = screen.getByRole('tablist').getBoundingClientRect();
  const overhang = () => {
    const { left, right } = screen.getByRole('tab', { selected: true }).getBoundingClientRect();
    return Math.max(list.left - left, right - list.right);
  };
  expect(list.width).toBe(140);
  expect(overhang()).toBeLessThan(1);
  expect(await walk('Tab', forwardKey(dir))).toEqual(['Starred', 'Post']);
  expect(overhang()).toBeLessThan(1);
});
