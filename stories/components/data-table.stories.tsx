import type { Meta, StoryObj } from '@storybook/react-vite';
import { EllipsisVertical } from 'lucide-react';
import {
  Badge,
  Button,
  DataTable,
  DropdownMenu,
  Flex,
  MenuItem,
  Pagination,
  type DataTableColumn,
} from 'quoin';
import { useState } from 'react';

const meta = {
  title: 'Components/Data/DataTable',
  component: DataTable,
  argTypes: {
    pageSize: { control: 'select', options: [2, 3, 10] },
    rowKey: { control: false },
    rowHref: { control: false },
    sortHref: { control: false },
  },
  parameters: {
    gallery: { story: 'SelectionLinksAndPages', isWide: true },
    layout: 'padded',
    keyboard: [
      ['↓, ↑, →, ←', 'Move between cells, stopping on each link and button. Mirrored in RTL.'],
      ['Page Down, Page Up', 'Move by as many rows as are in view.'],
      ['Home, End', 'Go to the first and last cell of the row.'],
      ['Ctrl+Home, Ctrl+End', 'Go to the first and last cell of the table.'],
      ['Letters', 'Go to the next row whose name starts with them.'],
      ['Enter', 'Opens the row, sorts by a heading, or goes into a cell that holds a field.'],
      ['Escape, F2', 'Leave a field for its cell.'],
      ['Space', 'Selects or deselects the row.'],
      ['Shift+Space, Shift+↓, Shift+↑', 'Select a range. So does Shift with any other key that changes row.'],
      ['Ctrl+A', 'Selects every row of the page, or deselects them.'],
      [
        'Shift+→, Shift+←',
        'On a heading’s edge, resize the column. After Enter there, so do the arrows, Home and End.',
      ],
    ],
  },
} satisfies Meta<typeof DataTable>;
export default meta;

interface Post {
  id: number;
  title: string;
  section: string;
  isDraft: boolean;
  views: number | null;
  date: string | null;
}

const posts: Post[] = [
  { id: 1, title: 'Keeping the light', section: 'People', isDraft: false, views: 12840, date: '2026-03-14' },
  {
    id: 2,
    title: 'A winter on the rock',
    section: 'Nature',
    isDraft: false,
    views: 3172,
    date: '2026-01-09',
  },
  { id: 3, title: 'How a lens bends a flame', section: 'Optics', isDraft: true, views: null, date: null },
  {
    id: 4,
    title: 'Fog signals, old and new',
    section: 'History',
    isDraft: false,
    views: 958,
    date: '2025-11-30',
  },
  {
    id: 5,
    title: 'Birds of the north stack',
    section: 'Nature',
    isDraft: false,
    views: 20411,
    date: '2026-05-02',
  },
];

const columns: DataTableColumn<Post>[] = [
  { key: 'title', header: 'Title', sortable: true },
  { key: 'section', header: 'Section', sortable: true },
  { key: 'views', header: 'Views', sortable: true, numberFormat: {} },
  { key: 'date', header: 'Published', sortable: true, dateFormat: { dateStyle: 'medium' } },
];

export const Default: StoryObj<{ label: string }> = {
  args: { label: 'Posts' },
  render: (args) => (
    <DataTable
      {...args}
      rows={posts}
      columns={columns}
      defaultSort={{ key: 'date', direction: 'descending' }}
    />
  ),
};

export const SelectionLinksAndPages: StoryObj = {
  render: function Posts() {
    const [rows, setRows] = useState(posts);
    const [page, setPage] = useState(1);
    const [selected, setSelected] = useState([2]);
    function remove(ids: number[]) {
      setRows(rows.filter(({ id }) => !ids.includes(id)));
      setSelected(selected.filter((id) => !ids.includes(id)));
    }
    return (
      <Flex direction="column" align="stretch" gap={3}>
        <DataTable
          label="Posts"
          rows={rows}
          columns={[
            ...columns,
            {
              key: 'status',
              header: 'Status',
              sortBy: 'isDraft',
              render: (post) => <Badge>{post.isDraft ? 'Draft' : 'Published'}</Badge>,
            },
            {
              key: 'actions',
              header: 'Actions',
              isActions: true,
              render: (post) => (
                <DropdownMenu icon={EllipsisVertical} label={`Actions for ${post.title}`}>
                  <MenuItem onClick={() => remove([post.id])}>Delete</MenuItem>
                </DropdownMenu>
              ),
            },
          ]}
          rowHref={(post) => `#post-${post.id}`}
          selectionMode="multiple"
          value={selected}
          onChange={setSelected}
          page={page}
          pageSize={3}
          resizable
          empty="Every post has been deleted."
        />
        <Flex justify="space-between" wrap>
          <Button isDestructive disabled={selected.length === 0} onClick={() => remove(selected)}>
            Delete selected
          </Button>
          <Pagination value={page} onChange={setPage} pageCount={Math.ceil(rows.length / 3)} />
        </Flex>
      </Flex>
    );
  },
};

export const HundredThousandRows: StoryObj = {
  render: function Orders() {
    const [orders] = useState(() =>
      Array.from({ length: 100_000 }, (_, index) => ({
        id: index + 1,
        total: ((index * 7919) % 50_000) / 100,
        placed: Date.UTC(2026, 0, 1) + index * 300_000,
      })),
    );
    return (
      <DataTable
        label="Orders"
        rows={orders}
        columns={[
          { key: 'id', header: 'Order', sortable: true },
          {
            key: 'placed',
            header: 'Placed',
            sortable: true,
            minWidth: 180,
            dateFormat: { dateStyle: 'medium', timeStyle: 'short' },
          },
          {
            key: 'total',
            header: 'Total',
            sortable: true,
            numberFormat: { style: 'currency', currency: 'EUR' },
          },
        ]}
        selectionMode="multiple"
        size="small"
        style={{ height: 400 }}
      />
    );
  },
};

export const LoadingAndEmpty: StoryObj = {
  render: () => (
    <Flex direction="column" align="stretch" gap={4}>
      <DataTable label="Posts" rows={[]} columns={columns} isLoading />
      <DataTable
        label="Drafts"
        rows={[]}
        columns={columns}
        empty={<Button variant="primary">Write the first draft</Button>}
      />
    </Flex>
  ),
};
