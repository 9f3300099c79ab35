import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { ComboboxControl } from '../../src/components/combobox-control/combobox-control.js';
import { CommandPalette } from '../../src/components/command-palette/command-palette.js';
import { FormTokenField } from '../../src/components/form-token-field/form-token-field.js';
import { TreeGrid, TreeGridCell, TreeGridRow } from '../../src/components/tree-grid/tree-grid.js';

const type = (value) => fireEvent.change(screen.getByRole('combobox'), { target: { value } });

test('ComboboxControl works in jsdom', async () => {
  const onChange = vi.fn();
  render(<ComboboxControl label="Town" options={[{ value: 'o', label: 'Oslo' }]} onChange={onChange} />);
  type('os');
  fireEvent.click(await screen.findByRole('option'));
  expect(onChange).toHaveBeenCalledExactlyOnceWith('o');
});

test('FormTokenField works in jsdom', () => {
  const onChange = vi.fn();
  render(<FormTokenField label="Tags" onChange={onChange} />);
  type('sea, sky,');
  expect(onChange).toHaveBeenCalledExactlyOnceWith(['sea', 'sky']);
});

test('CommandPalette works in jsdom, though its owner leaves it mounted', async () => {
  const run = vi.fn();
  render(<CommandPalette commands={[{ id: 'save', label: 'Save', run }]} onRequestClose={() => {}} />);
  fireEvent.keyDown(screen.getByRole('combobox'), { key: 'Enter' });
  await expect.poll(() => run).toHaveBeenCalledOnce();
});

test('TreeGrid works in jsdom', () => {
  render(
    <TreeGrid label="Pages">
      {[1, 2].map((place) => (
        <TreeGridRow key={place} level={1} positionInSet={place} setSize={2}>
          <TreeGridCell>{place}</TreeGridCell>
        </TreeGridRow>
      ))}
    </TreeGrid>,
  );
  const [first, second] = screen.getAllByRole('row');
  fireEvent.keyDown(first, { key: 'ArrowDown' });
  expect(second).toHaveFocus();
});
