import type { Meta, StoryObj } from '@storybook/react-vite';
import { Trash2 } from 'lucide-react';
import { IconButton, TreeGrid, TreeGridCell, TreeGridRow } from 'quoin';
import { useState, type ReactNode } from 'react';

export default {
  title: 'Components/Data/TreeGrid',
  component: TreeGrid,
  subcomponents: { TreeGridRow, TreeGridCell },
  parameters: {
    keyboard: [
      ['↓, ↑', 'Move a row, keeping the column.'],
      ['→', 'Expands a collapsed row, or moves to the next cell or control. Mirrored in RTL.'],
      ['←', 'Moves back through the cells to the row. There it collapses the row, or goes to its parent.'],
      ['Page Down, Page Up', 'Move ten rows.'],
      ['Home, End', 'On a row, go to the first and last row. In a cell, go to the first and last cell.'],
      ['Ctrl+Home, Ctrl+End', 'Go to the first and last row, keeping the column.'],
      [
        'Enter',
        'On a row or its first cell, presses the control in that cell. With none, expands or collapses the row, or clicks it.',
      ],
      ['Tab', 'Visits the controls of the row, then leaves.'],
      ['Space, Shift+Space, Ctrl+Space', 'With onSelectRows, select or deselect the row.'],
      ['Shift with a key that changes row', 'With onSelectRows, extends the selection.'],
      ['Ctrl+A', 'With onSelectRows, selects every row.'],
    ],
  },
} satisfies Meta<typeof TreeGrid>;

type Story = StoryObj<typeof TreeGrid>;

interface Page {
  title: string;
  words: number;
  children?: Page[];
}

const page = (title: string, words: number, children?: Page[]): Page => ({ title, words, children });

const site = [
  page('About', 420, [page('History', 1310), page('Keepers', 760)]),
  page('Visit', 280, [
    page('Tours', 540, [page('By day', 190), page('By night', 230)]),
    page('Tickets', 150),
  ]),
  page('Shop', 90, [page('Prints', 310)]),
  page('Contact', 60),
];

const titleOf = (row: HTMLElement) => row.dataset.title ?? '';

function Pages({ isSelectable = false }) {
  const [closed, setClosed] = useState(['Shop']);
  const [removed, setRemoved] = useState<string[]>([]);
  const [selected, setSelected] = useState(['Keepers']);
  const left = (list: Page[] = []) => list.filter(({ title }) => !removed.includes(title));

  const rows = (list: Page[] | undefined, level: number): ReactNode[] =>
    left(list).flatMap(({ title, words, children }, index, siblings) => [
      <TreeGridRow
        key={title}
        data-title={title}
        level={level}
        positionInSet={index + 1}
        setSize={siblings.length}
        isExpanded={left(children).length > 0 ? !closed.includes(title) : undefined}
        isSelected={isSelectable ? selected.includes(title) : undefined}
        onClick={() => setSelected([title])}
      >
        <TreeGridCell hasExpander>{title}</TreeGridCell>
        <TreeGridCell style={{ inlineSize: 60, fontVariantNumeric: 'tabular-nums' }}>{words}</TreeGridCell>
        <TreeGridCell style={{ inlineSize: 0, textAlign: 'end' }}>
          <IconButton
            size="small"
            icon={Trash2}
            label={`Remove ${title}`}
            onClick={() => setRemoved([...removed, title])}
          />
        </TreeGridCell>
      </TreeGridRow>,
      ...(closed.includes(title) ? [] : rows(children, level + 1)),
    ]);

  return (
    <div style={{ maxInlineSize: 440 }}>
      <TreeGrid
        label="Pages"
        columns={['Page', 'Words', 'Actions']}
        onExpandRow={(row) => setClosed(closed.filter((title) => title !== titleOf(row)))}
        onCollapseRow={(row) => setClosed([...closed, titleOf(row)])}
        onSelectRows={isSelectable ? (chosen) => setSelected(chosen.map(titleOf)) : undefined}
      >
        {rows(site, 1)}
      </TreeGrid>
    </div>
  );
}

export const Default: Story = { render: () => <Pages /> };

export const Selectable: Story = { render: () => <Pages isSelectable /> };
