import { act, render, screen } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Notice, speak, TextControl } from '../../src/index.js';
import { recordAnnouncements } from '../../src/testing/index.js';

test('a notice and an error are announced, found once, and leave nothing behind', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const announced = recordAnnouncements();
  const form = (error) => (
    <>
      <Notice>Saved</Notice>
      <TextControl label="Town" error={error} />
    </>
  );
  const { rerender, unmount } = render(form());
  rerender(form('Unknown.'));
  await act(() => vi.advanceTimersByTimeAsync(1000));
  expect(announced()).toEqual([expect.stringContaining('Saved'), 'Town: Unknown.']);
  expect(screen.getAllByText(/Saved/)).toHaveLength(1);
  expect(screen.getAllByText(/Unknown/)).toHaveLength(1);
  unmount();
  expect(document.body.textContent).toBe('');
  expect(vi.getTimerCount()).toBe(0);
});

test('a recording starts when it is asked for, keeps repeats, and tells politeness apart', () => {
  speak('Before');
  const announced = recordAnnouncements();
  speak('Copied');
  speak('Copied');
  speak(' ');
  speak('Failed', 'assertive');
  expect(announced()).toEqual(['Copied', 'Copied', 'Failed']);
  expect(announced('assertive')).toEqual(['Failed']);
});
