import { render, screen } from '@testing-library/react';
import { Star } from 'lucide-react';
import { StrictMode, useState } from 'react';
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

/** Tabs by letter, where a capital is disabled. */
const lettered = (letters, props) => (
  <StrictMode>
    <TabPanel
      label="Letters"
      tabs={[...letters].map((letter) => {
        const name = letter.toLowerCase();
        return { name, title: name, content: name, disabled: letter !== name };
      })}
      {...props}
    />
  </StrictMode>
);

test.each([
  ['an earlier tab is enabled', {}, 'Ab ab', 'bb', ''],
  ['a tab is added before it', {}, 'b ab', 'bb', ''],
  ['it is disabled, then enabled', {}, 'ab Ab ab', 'abb', 'b'],
  ['it is removed, then comes back', { initialTabName: 'b' }, 'ab a ab', 'baa', 'a'],
  ['the initial tab is enabled', { initialTabName: 'b' }, 'aB ab', 'aa', 'a'],
  ['the initial tab arrives late', { initialTabName: 'c' }, 'b ab abc', 'bbc', 'bc'],
  ['its owner ignores the fallback', { selectedTabName: 'c' }, 'AbC abC abc', 'bbc', 'b'],
])('the selection, and what is reported, when %s', (_, props, steps, shows, reports) => {
  const onSelect = vi.fn();
  const { rerender } = render(null);
  const seen = steps.split(' ').map((letters) => {
    rerender(lettered(letters, { ...props, onSelect }));
    return shown();
  });
  expect([seen.join(''), onSelect.mock.calls.join('')]).toEqual([shows, reports]);
});
