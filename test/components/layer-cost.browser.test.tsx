import { render, screen } from '@testing-library/react';
import { Profiler } from 'react';
import { expect, test, vi } from 'vitest';
import { Button, Dropdown, Popover, TabPanel } from '../../src/index.js';
import { focusedName } from '../support/focus.js';
import { press } from '../support/keys.js';

test('a popover takes its place, and follows its anchor, in one render', async () => {
  render(<Button style={{ position: 'fixed', top: 40, left: 40 }}>Anchor</Button>);
  const anchor = screen.getByRole('button');
  const onRender = vi.fn();
  render(
    <Profiler id="popover" onRender={onRender}>
      <Popover label="Details" anchor={anchor} />
    </Profiler>,
  );
  const gap = () =>
    Math.round(
      screen.getByRole('dialog').getBoundingClientRect().top - anchor.getBoundingClientRect().bottom,
    );
  await expect.poll(gap).toBe(6);
  anchor.style.top = '120px';
  await expect.poll(gap).toBe(6);
  expect(onRender).toHaveBeenCalledOnce();
});

test('a key fades no colour of a tab or of the button of a layer', async () => {
  const { container } = render(
    <div style={{ '--quoin-duration': '10s', pointerEvents: 'none' }}>
      <TabPanel label="Parts" tabs={['A', 'B'].map((name) => ({ name, title: name }))} />
      <Dropdown trigger={<Button>Share</Button>}>Details</Dropdown>
    </div>,
  );
  const fades = () =>
    container.getAnimations({ subtree: true }).filter((one) => one instanceof CSSTransition);
  await press('Tab', 'ArrowRight');
  expect(focusedName()).toBe('B');
  expect(fades()).toEqual([]);
  await press('Tab', 'Tab', 'Enter');
  expect(screen.getByRole('dialog')).toBeTruthy();
  expect(fades()).toEqual([]);
});
