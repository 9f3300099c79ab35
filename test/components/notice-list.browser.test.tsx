import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { NoticeList } from '../../src/index.js';
import { describeContract } from '../support/contract.js';
import { press } from '../support/keys.js';

const notices = [
  { id: 'a', content: 'Oldest', isDismissible: false },
  { id: 'b', content: 'Middle' },
  { id: 'c', content: 'Newest' },
];
const shown = () => [...document.querySelectorAll('.quoin-notice__text')].map((text) => text.textContent);

describeContract('NoticeList', (props) => <NoticeList notices={notices} {...props} />, '.quoin-notice-list');

test('the newest is first, and its owner is asked to remove it', async () => {
  const onRemove = vi.fn();
  render(<NoticeList notices={notices} onRemove={onRemove} />);
  await press('Tab', 'Enter');
  expect(onRemove.mock.calls).toEqual([['c']]);
  expect(shown()).toEqual(['Newest', 'Middle', 'Oldest']);
  expect(screen.getAllByRole('button')).toHaveLength(2);
});

test('with no onRemove it hides one itself until that is sent afresh, and focus goes to the next', async () => {
  const { rerender } = render(<NoticeList notices={notices} />);
  await press('Tab', 'Enter');
  await expect.poll(shown).toEqual(['Middle', 'Oldest']);
  expect(document.activeElement).toHaveAccessibleDescription('Middle');
  rerender(<NoticeList notices={[]} />);
  rerender(<NoticeList notices={notices} />);
  expect(shown()).toHaveLength(3);
});
