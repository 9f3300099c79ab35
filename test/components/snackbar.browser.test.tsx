import { render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { SnackbarList } from '../../src/components/snackbar/snackbar-list.js';
import { Snackbar } from '../../src/components/snackbar/snackbar.js';
import { describeContract } from '../support/contract.js';
import { focusedName, walk } from '../support/focus.js';
import { listen } from '../support/screen-reader.js';

const ignore = () => {};
const snackbar = (props) => (
  <Snackbar onRemove={ignore} spokenMessage={null} {...props}>
    {props.children ?? 'Saved.'}
  </Snackbar>
);

describeContract('Snackbar', snackbar, '.quoin-snackbar');
describeContract(
  'SnackbarList',
  (props) => (
    <SnackbarList
      notices={[{ id: 'a', content: 'Saved.', spokenMessage: null }]}
      onRemove={ignore}
      {...props}
    />
  ),
  '.quoin-snackbar-list',
);

describe('its timer', () => {
  const away = { x: 500, y: 400 };
  beforeEach(async () => {
    await commands.mouse(away);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  });
  afterEach(() => vi.useRealTimers());

  function start(props) {
    const onRemove = vi.fn();
    const tree = (more) => (
      <StrictMode>{snackbar({ onRemove: () => onRemove(), ...props, ...more })}</StrictMode>
    );
    const { rerender } = render(tree());
    const removalsAfter = (milliseconds) => {
      vi.advanceTimersByTime(milliseconds);
      return onRemove.mock.calls.length;
    };
    return { removalsAfter, update: (more) => rerender(tree(more)) };
  }

  test('runs for ten seconds, and starts again for a new message but not for a new render', () => {
    const { removalsAfter, update } = start();
    removalsAfter(9000);
    update({ children: 'Published.' });
    expect(removalsAfter(9999)).toBe(0);
    update({ children: 'Published.' });
    expect(removalsAfter(1)).toBe(1);
  });

  test.each([
    ['an action', { actions: [{ label: 'Undo' }] }],
    ['an error', { status: 'error' }],
    ['a warning', { status: 'warning' }],
    ['a link in its text', { children: <a href="#post">View</a> }],
    ['explicitDismiss', { explicitDismiss: true }],
    ['an endless timeout', { timeout: Infinity }],
  ])('never ends with %s', (_kind, props) => {
    expect(start(props).removalsAfter(1e8)).toBe(0);
  });

  function setHidden(isHidden) {
    vi.spyOn(document, 'hidden', 'get').mockReturnValue(isHidden);
    document.dispatchEvent(new Event('visibilitychange'));
  }

  /** Firefox may say that the mouse has moved before the page has heard of it. */
  function moveMouse(point, type) {
    const element = document.querySelector('.quoin-snackbar');
    const heard = new Promise((resolve) => element.addEventListener(type, resolve, { once: true }));
    return Promise.all([commands.mouse(point), heard]);
  }

  function hover() {
    const { left, top, height } = screen.getByText('Saved.').getBoundingClientRect();
    return moveMouse({ x: left + 4, y: top + height / 2 }, 'pointerenter');
  }

  test.each([
    ['hover', hover, () => moveMouse(away, 'pointerleave')],
    ['focus', () => screen.getByRole('button').focus(), () => document.activeElement.blur()],
    ['a hidden page', () => setHidden(true), () => setHidden(false)],
  ])('waits for %s', async (_cause, pause, resume) => {
    const { removalsAfter } = start();
    await pause();
    expect(removalsAfter(60_000)).toBe(0);
    await resume();
    expect(removalsAfter(10_000)).toBe(1);
  });
});

function Page({ onUndo }) {
  const [notices, setNotices] = useState([]);
  const trash = () =>
    setNotices([
      { id: 'a', content: 'Offline.', status: 'error' },
      { id: 'b', content: 'Post deleted.', actions: [{ label: 'Undo', onClick: onUndo }] },
    ]);
  return (
    <>
      <button onClick={trash}>Delete</button>
      <button>Other</button>
      <SnackbarList
        notices={notices}
        onRemove={(gone) => setNotices(notices.filter(({ id }) => id !== gone))}
      />
    </>
  );
}

test('messages are said with the way to reach them, and take no focus', async () => {
  render(<Page />);
  expect(screen.queryByRole('region')).toBeNull();
  const heard = await listen();
  await walk('Tab', 'Enter');
  await expect.poll(heard).toContain('polite: Post deleted. Press F8 to go to this message.');
  await expect.poll(heard).toContain('assertive: Error: Offline. Press F8 to go to this message.');
  expect(focusedName()).toBe('Delete');
  expect(screen.getByRole('region', { name: 'Notifications' })).toBeVisible();
});

test('F8 goes to the newest and back; as each goes, focus moves to the next and at last returns', async () => {
  const onUndo = vi.fn();
  render(<Page onUndo={onUndo} />);
  await walk('Tab', 'Enter');
  expect(await walk('F8', 'F8', 'F8', 'Enter', 'Escape')).toEqual([
    'Undo',
    'Delete',
    'Undo',
    'Dismiss',
    'Delete',
  ]);
  expect(onUndo).toHaveBeenCalledOnce();
  expect(screen.queryByRole('region')).toBeNull();
});

test('with no onRemove, a snackbar and a list each hide what is dismissed', async () => {
  render(
    <>
      <Snackbar>Saved.</Snackbar>
      <SnackbarList notices={[{ id: 'a', content: 'Sent.' }]} />
    </>,
  );
  await walk('Tab', 'Enter');
  expect(screen.getAllByRole('group').map((group) => group.textContent)).toEqual(['Sent.']);
  await walk('Tab', 'Enter');
  expect(screen.queryByRole('group')).toBeNull();
});
