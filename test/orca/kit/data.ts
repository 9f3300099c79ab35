import { never, once, script } from './script.js';

export const data = [
  script(
    'DataTable',
    'data-table/SelectionLinksAndPages',
    ['Tab', 'Posts', 'table with 6 rows 7 columns', never('Select all')],
    ['ArrowUp', 'Select all'],
    ['ArrowRight', 'Title'],
    ['Enter', once('Sorted by Title, ascending')],
  ),
  script(
    'DataTable',
    'data-table/HundredThousandRows',
    ['Tab', 'Orders table with 100001 rows 4 columns', 'row 2', 'Select 1 check box not checked'],
    ['Space', once('1 row selected')],
    ['Control+End', 'Total column header €420.81', 'row 100001 column 4'],
    ['ArrowUp', '€341.62 row 100000'],
  ),
  script(
    'TreeGrid TreeGridRow TreeGridCell',
    'tree-grid/Default',
    ['Tab', 'About 420', 'expanded tree level 1'],
    ['ArrowLeft', once('Collapsed')],
    ['ArrowRight', once('Expanded')],
    ['ArrowDown', 'History 1310', 'tree level 2'],
    ['ArrowRight', 'Page column header History'],
    ['ArrowRight', 'Words column header 1310'],
  ),
  script(
    'WindowedTreeGrid',
    'windowed-tree-grid/Default',
    ['Tab', 'Logbook of 1901 collapsed tree level 1'],
    ['ArrowRight', once('Expanded')],
    ['ArrowDown', 'Entry 1 20 tree level 2 not selected'],
    ['Space', once('1 row selected')],
    ['End', 'Logbook of 1904 collapsed tree level 1'],
  ),
  script(
    'SortableList',
    'sortable-list/Default',
    ['Tab', 'Main menu', 'List with 4 items', 'Move Home toggle button not pressed'],
    ['Space', once('Picked up Home, at position 1 of 4')],
    ['ArrowDown', 'Move here: put Home in the place of Plan your visit'],
    ['Space', once('Dropped Home at position 2 of 4')],
  ),
];
