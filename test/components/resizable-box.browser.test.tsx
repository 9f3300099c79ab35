import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { ResizableBox } from '../../src/components/resizable-box/resizable-box.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';
import { spoken } from '../support/spoken.js';

describeContract(
  'ResizableBox',
  (props) => <ResizableBox label="Map" defaultSize={{ width: 200, height: 100 }} {...props} />,
  '[role=group]',
);

const box = () => screen.getByRole('group');
const size = () => [box().offsetWidth, box().offsetHeight];
const handle = (name) => screen.getByRole('separator', { name });

function mount(props, dir = 'ltr') {
  render(
    <div dir={dir} style={{ width: 300, padding: 20 }}>
      <ResizableBox label="Map" defaultSize={{ width: 200, height: 100 }} {...props} />
    </div>,
  );
}

/** Presses a handle and moves it, leaving the button down. */
async function drag(name, right, down) {
  const { x, y } = handle(name).getBoundingClientRect();
  await commands.mouse({ x: x + 14, y: y + 14 }, 'down');
  const to = { x: x + 14 + right, y: y + 14 + down };
  await commands.mouse(to);
  return () => commands.mouse(to, 'up');
}

test.each([
  ['ltr', 'ArrowRight'],
  ['rtl', 'ArrowLeft'],
])('in %s, %s widens it, within its limits', async (dir, outward) => {
  mount({ minWidth: '10em', maxWidth: '100%', style: { fontSize: 10 } }, dir);
  await press('Tab', outward, 'ArrowDown');
  await expectFocus('separator', 'Map width');
  expect(size()).toEqual([210, 100]);
  expect(handle('Map width').ariaValueText).toBe('210 pixels');
  await expect.poll(spoken).toContain('210 by 100 pixels');
  await press('End', outward);
  expect([box().style.width, handle('Map width').ariaValueMax]).toEqual(['300px', '300']);
  await press('Home', 'Tab', 'Shift+ArrowDown');
  await expectFocus('separator', 'Map height');
  expect(size()).toEqual([100, 150]);
});

test('a locked ratio obeys the limits of both axes, and does not drift', async () => {
  mount({ lockAspectRatio: true, maxHeight: 120, step: 1 });
  await press('Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight');
  expect(size()).toEqual([204, 102]);
  await press('End');
  expect(size()).toEqual([240, 120]);
});

test.each([
  ['ltr', 30],
  ['rtl', -30],
])('in %s a drag of the corner is one change', async (dir, right) => {
  const [onChange, onResizeStop] = [vi.fn(), vi.fn()];
  mount({ onChange, onResizeStop }, dir);
  const release = await drag('Map size', right, 20);
  await expect.poll(size).toEqual([230, 120]);
  await release();
  expect(onChange.mock.calls).toEqual([[{ width: 230, height: 120 }]]);
  expect(onResizeStop.mock.calls.map((call) => call.slice(1))).toEqual([
    [dir === 'rtl' ? 'bottomLeft' : 'bottomRight', box(), { width: 30, height: 20 }],
  ]);
});

test('Escape cancels a drag', async () => {
  const onChange = vi.fn();
  mount({ onChange });
  const release = await drag('Map height', 0, 40);
  await expect.poll(size).toEqual([200, 140]);
  await press('Escape');
  await release();
  expect(size()).toEqual([200, 100]);
  expect(onChange).not.toHaveBeenCalled();
});

test('a finger resizes it without scrolling, and a second is ignored', () => {
  mount();
  const grip = handle('Map width');
  const touch = (type, pointerId, clientX) =>
    fireEvent[type](grip, { pointerType: 'touch', pointerId, clientX });
  touch('pointerDown', 5, 0);
  touch('pointerMove', 6, 90);
  touch('pointerUp', 6, 90);
  touch('pointerMove', 5, 25);
  touch('pointerUp', 5, 25);
  expect([...size(), getComputedStyle(grip).touchAction]).toEqual([225, 100, 'none']);
});

test('a lone corner takes keys, and an owner that keeps the size has the last word', async () => {
  const onChange = vi.fn();
  mount({ size: { width: '50%', height: 100 }, enable: { topLeft: true }, onChange });
  await press('Tab', 'ArrowUp');
  await expectFocus('separator', 'Map size');
  expect(onChange.mock.calls).toEqual([[{ width: 150, height: 110 }]]);
  expect(size()).toEqual([150, 100]);
});
