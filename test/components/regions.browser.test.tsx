import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { NavigableRegions, Region } from '../../src/index.js';
import { describeContract } from '../support/contract.js';
import { walk } from '../support/focus.js';
import { press } from '../support/keys.js';
import { listen } from '../support/screen-reader.js';

describeContract('NavigableRegions', (props) => <NavigableRegions {...props} />, 'div');
describeContract('Region', (props) => <Region label="Settings" {...props} />, 'section');

function show(props) {
  render(
    <>
      <button>Outside</button>
      <NavigableRegions {...props}>
        <Region label="Header" />
        <Region label="Hidden" hidden />
        <Region label="Content">
          <input aria-label="Title" />
        </Region>
        <Region label="Settings" as="aside" />
      </NavigableRegions>
    </>,
  );
}

test.each([
  ['F6', 'Shift+F6'],
  ['Control+Backquote', 'Control+Shift+Backquote'],
])('%s and %s cycle through the visible regions, back to where focus was in each', async (next, previous) => {
  show();
  screen.getByRole('textbox').focus();
  expect(await walk(next, next, next, previous, previous)).toEqual([
    'Settings',
    'Header',
    'Title',
    'Header',
    'Settings',
  ]);
});

test('a screen reader says the region', async () => {
  show();
  screen.getByRole('textbox').focus();
  const heard = await listen();
  await press('Shift+F6');
  await expect.poll(heard).toContain('region, Header');
});

test.each([
  [false, 'Outside'],
  [true, 'Header'],
])('from outside, with isGlobal %s and rebound keys', async (isGlobal, name) => {
  show({ isGlobal, bindings: { 'next-region': 'Alt+N' } });
  screen.getByText('Outside').focus();
  expect(await walk('Control+Backquote', 'Alt+n')).toEqual(['Outside', name]);
});
