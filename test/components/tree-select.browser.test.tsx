import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { TreeSelect } from '../../src/components/tree-select/tree-select.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';

const tree = [
  {
    id: 1,
    name: 'News',
    children: [{ id: 2, name: 'Local', disabled: true, children: [{ id: 3, name: 'Leith' }] }],
  },
  { id: 'a', name: 'Arts' },
];
const parent = (props) => <TreeSelect label="Parent" tree={tree} noOptionLabel="None" {...props} />;

describeContract('TreeSelect', parent, 'select');

test('lists each node under its parent, indented by its depth', () => {
  render(parent({ selectedId: '3' }));
  const texts = screen.getAllByRole('option').map(({ textContent }) => textContent.replaceAll('\u00a0', '.'));
  expect(texts).toEqual(['None', 'News', '...Local', '......Leith', 'Arts']);
  expect(screen.getByRole('combobox')).toHaveValue('3');
});

test('the keys skip a disabled node, and give an id as a string', async () => {
  const onChange = vi.fn();
  render(parent({ onChange }));
  await press('Tab', 'ArrowDown', 'ArrowDown');
  expect(onChange.mock.calls).toEqual([['1'], ['3']]);
  await expectFocus('combobox', 'Parent');
});
