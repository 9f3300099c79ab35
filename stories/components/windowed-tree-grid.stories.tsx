import type { Meta, StoryObj } from '@storybook/react-vite';
import { WindowedTreeGrid, type WindowedTreeRow } from 'quoin';
import { useMemo, useState } from 'react';

const meta = {
  title: 'Components/Data/WindowedTreeGrid',
  component: WindowedTreeGrid,
  parameters: {
    layout: 'padded',
    keyboard: [
      ['↓, ↑, Page Down, Page Up', 'Move one row or ten, keeping the column.'],
      ['→, ←', 'Expand and collapse a row, move through its cells, or go to its parent. Mirrored in RTL.'],
      ['Ctrl+Home, Ctrl+End', 'Go to the first and last row, rendered or not.'],
      ['Space', 'With selectionMode, selects or deselects the row.'],
      ['Shift with a key that changes row', 'Selects a range.'],
      ['Ctrl+A', 'Selects every row, or deselects them.'],
    ],
  },
} satisfies Meta<typeof WindowedTreeGrid>;
export default meta;

export const Default: StoryObj = {
  render: function Logbooks() {
    const [open, setOpen] = useState<WindowedTreeRow['id'][]>([1902]);
    const rows = useMemo(
      () =>
        [1901, 1902, 1903, 1904].flatMap((year): WindowedTreeRow[] => [
          { id: year, level: 1, isExpanded: open.includes(year), cells: [`Logbook of ${year}`, ''] },
          ...Array.from({ length: open.includes(year) ? 25_000 : 0 }, (_, at) => ({
            id: `${year}-${at}`,
            level: 2,
            cells: [`Entry ${at + 1}`, 20 + ((at * 37) % 180)],
          })),
        ]),
      [open],
    );
    return (
      <WindowedTreeGrid
        label="Logbooks"
        columns={['Name', 'Words']}
        columnWidths={[null, 80]}
        rows={rows}
        onExpandRow={({ id }) => setOpen([...open, id])}
        onCollapseRow={({ id }) => setOpen(open.filter((other) => other !== id))}
        selectionMode="multiple"
        style={{ height: 360 }}
      />
    );
  },
};
