import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { TreeGrid, TreeGridCell, TreeGridRow } from '../../src/components/tree-grid/tree-grid.js';
import { IconButton } from '../../src/index.js';

export default {
  title: 'Components/Navigation/TreeGrid',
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
};

const page = (title, words, children) => ({ title, words, children });

const site = [
  page('About', 420, [page('History', 1310), page('Keepers', 760)]),
  page('Visit', 280, [
    page('Tours', 540, [page('By day', 190), page('By night', 230)]),
    page('Tickets', 150),
  ]),
  page('Shop', 90, [page('Prints', 310)]),
  page('Contact', 60),
];

function Pages({ pages, folded = [], isSelectable }) {
  const [closed, setClosed] = useState(folded);
  const [removed, setRemoved] = useState([]);
  const [selected, setSelected] = useState(['Keepers']);
  const left = (list = []) => list.filter(({ title }) => !removed.includes(title));

  const rows = (list, level) =>
    left(list).flatMap(({ title, words, children }, index, siblings) => [
      <TreeGridRow
        key={title}
        data-title={title}
        level={level}
        positionInSet={index + 1}
        setSize={siblings.length}
        isExpanded={left(children).length > 0 ? !closed.includes(title) : undefined}
        isSelected={isSelectable && selected.includes(title)}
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
    <div className="story-card" style={{ inlineSize: 440, maxBlockSize: 420, overflow: 'auto', padding: 6 }}>
      <TreeGrid
        label="Pages"
        columns={['Page', 'Words', 'Actions']}
        onExpandRow={({ dataset }) => setClosed(closed.filter((title) => title !== dataset.title))}
        onCollapseRow={({ dataset }) => setClosed([...closed, dataset.title])}
        onSelectRows={isSelectable && ((chosen) => setSelected(chosen.map(({ dataset }) => dataset.title)))}
      >
        {rows(pages, 1)}
      </TreeGrid>
    </div>
  );
}

export const Default = { render: () => <Pages pages={site} folded={['Shop']} /> };

export const Selectable = { render: () => <Pages pages={site} folded={['Tours', 'Shop']} isSelectable /> };
