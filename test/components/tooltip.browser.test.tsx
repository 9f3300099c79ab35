import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Button, Tooltip } from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { walk } from '../support/focus.js';

function show(props) {
  render(
    <>
      <Button>First</Button>
      <Tooltip text="Only you can see it" delay={10}>
        <button style={{ height: 30 }} {...props}>
          Save
        </button>
      </Tooltip>
      <p id="hint">Drafts are kept.</p>
    </>,
  );
}

const tooltip = () => screen.queryByRole('tooltip');

test('focus shows it and it describes the control; Escape hides it without moving focus', async () => {
  const onFocus = vi.fn();
  show({ onFocus, 'aria-describedby': 'hint' });
  screen.getByText('First').focus();
  expect(await walk('Tab')).toEqual(['Save']);
  expect(document.activeElement).toHaveAccessibleDescription('Drafts are kept. Only you can see it');
  expect(onFocus).toHaveBeenCalledOnce();
  await expectNoViolations();
  expect(await walk('Escape')).toEqual(['Save']);
  expect(tooltip()).toBeNull();
});

test('it stays while the pointer is over it, and goes when the pointer leaves', async () => {
  show();
  await userEvent.hover(screen.getByText('Save'));
  await expect.poll(tooltip).not.toBeNull();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  await userEvent.hover(tooltip());
  vi.runAllTimers();
  vi.useRealTimers();
  await userEvent.hover(tooltip());
  expect(tooltip()).toBeVisible();
  await userEvent.hover(screen.getByText('First'));
  await expect.poll(tooltip).toBeNull();
});

test('it takes the side that has room, stays on the screen, and follows its control', async () => {
  render(
    <>
      <Button>First</Button>
      <Tooltip text="Only you can see it" placement="top">
        <button style={{ position: 'fixed', top: 0, left: 0, width: 30, height: 30 }}>S</button>
      </Tooltip>
    </>,
  );
  screen.getByText('First').focus();
  expect(await walk('Tab')).toEqual(['S']);
  const box = () => tooltip().getBoundingClientRect();
  await expect.poll(() => [box().left, box().top]).toEqual([8, 36]);
  Object.assign(document.activeElement.style, { top: '100px', left: '135px' });
  await expect.poll(() => box().bottom).toBeCloseTo(94, -0.5);
  expect(box().left + box().width / 2).toBeCloseTo(150, -0.5);
});
