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
