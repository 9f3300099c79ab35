import { act, cleanup, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { resetGuide } from '../../src/components/guide/dismissals.js';
import { Guide } from '../../src/components/guide/guide.js';
import { describeContract } from '../support/contract.js';
import { expectFocus, focusedName, walk } from '../support/focus.js';
import { backKey, forwardKey, press } from '../support/keys.js';
import { listen } from '../support/screen-reader.js';

const key = 'quoin:guide:tour';
const pages = [
  { anchor: '#add', title: 'Add', content: 'Start here.' },
  { anchor: '#publish', content: 'Then publish.' },
];
const tour = ({ canPublish, dir, ...props } = {}) => (
  <StrictMode>
    <div dir={dir} style={{ padding: 40 }}>
      <button id="add">Add block</button>
      <p>{canPublish && <button id="publish">Publish</button>}</p>
      <Guide contentLabel="Tour" storageId="tour" pages={pages} {...props} />
    </div>
  </StrictMode>
);
const guide = () => screen.queryByRole('dialog', { name: 'Tour' });
const gapBelow = (name) =>
  Math.round(guide().getBoundingClientRect().top - screen.getByText(name).getBoundingClientRect().bottom);

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  resetGuide('tour');
});

describeContract('Guide', (props) => <Guide contentLabel="Tour" pages={pages} {...props} />, '.quoin-guide');

test('it takes focus, says each step, and keeps focus as its buttons come and go', async () => {
  const onFinish = vi.fn();
  render(tour({ onFinish }));
  await expectFocus('dialog', 'Tour');
  expect(guide()).toHaveAccessibleDescription('Step 1 of 2 Add Start here.');
  const heard = await listen();
  expect(await walk('Tab', 'Enter')).toEqual(['Next', 'Finish']);
  await expect.poll(heard).toContain('polite: Step 2 of 2. Then publish.');
  expect(await walk('Shift+Tab', 'Enter', 'Enter', 'Enter')).toEqual([
    'Previous',
    'Next',
    'Finish',
    'Add block',
  ]);
  expect(onFinish).toHaveBeenCalledOnce();
});

test.each(['ltr', 'rtl'])('the arrows turn its pages, and stop at the ends (%s)', async (dir) => {
  render(tour({ dir }));
  await press(forwardKey(dir), forwardKey(dir));
  expect(guide()).toHaveTextContent('Step 2 of 2');
  await press(backKey(dir), backKey(dir));
  expect(guide()).toHaveTextContent('Step 1 of 2');
});

test('a tip sits by its anchor, and in the middle while that is missing', async () => {
  const offCentre = () => {
    const { left, right } = guide().getBoundingClientRect();
    return Math.abs(left + right - innerWidth);
  };
  const { rerender } = render(tour());
  await expect.poll(() => gapBelow('Add block')).toBe(12);
  await press('ArrowRight');
  await expect.poll(offCentre).toBeLessThan(2);
  rerender(tour({ canPublish: true }));
  await expect.poll(() => gapBelow('Publish')).toBe(12);
  rerender(tour());
  await expect.poll(offCentre).toBeLessThan(2);
});

test('the page stays usable, and without focusOnMount the first tip is announced', async () => {
  const heard = await listen();
  render(tour({ focusOnMount: false }));
  await expect.poll(heard).toContain('polite: Step 1 of 2. Add Start here.');
  await userEvent.click(screen.getByText('Add block'));
  await press('Escape');
  expect([focusedName(), guide()]).toEqual(['Add block', expect.anything()]);
});

test('Escape dismisses it for good, until it is reset', async () => {
  render(tour());
  await press('ArrowRight', 'Escape');
  expect(JSON.parse(localStorage.getItem(key))).toEqual({ version: 1, dismissed: true });
  cleanup();
  render(tour());
  expect(guide()).toBeNull();
  act(() => resetGuide('tour'));
  expect(guide()).toHaveTextContent('Step 1 of 2');
});

test.each(['{', 'null', '7', '{"version":2,"dismissed":true}'])(
  'stored %s counts as not dismissed',
  (value) => {
    localStorage.setItem(key, value);
    render(tour());
    expect(guide()).not.toBeNull();
  },
);

test('with storage blocked, it stays dismissed for as long as the page is open', async () => {
  for (const method of ['getItem', 'setItem']) {
    vi.spyOn(Storage.prototype, method).mockImplementation(() => {
      throw new DOMException('Blocked', 'SecurityError');
    });
  }
  render(tour());
  await userEvent.click(screen.getByRole('button', { name: 'Dismiss tips' }));
  cleanup();
  render(tour());
  expect(guide()).toBeNull();
});

test('an owner that keeps the state decides, and nothing is stored', async () => {
  const onFinish = vi.fn();
  const { rerender } = render(tour({ isDismissed: false, onFinish }));
  await press('Escape');
  expect([onFinish.mock.calls.length, localStorage.getItem(key), guide()]).toEqual([
    1,
    null,
    expect.anything(),
  ]);
  rerender(tour({ isDismissed: true }));
  expect(guide()).toBeNull();
});

test('a server renders no tip, so a dismissed one never flashes up', () => {
  expect(renderToString(tour())).not.toContain('Start here');
});

test('a page may have a picture', async () => {
  render(
    <Guide contentLabel="Tour" pages={[{ content: 'Start here.', image: <img alt="The toolbar" /> }]} />,
  );
  expect(await screen.findByRole('img', { name: 'The toolbar' })).toBeVisible();
});
