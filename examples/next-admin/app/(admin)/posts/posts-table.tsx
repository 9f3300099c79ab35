'use client';
import { Ellipsis, Eye, Pencil, Trash2 } from 'lucide-react';
import { Button, ConfirmDialog, DataTable, DropdownMenu, MenuItem, type DataTableSort } from 'quoin';
import { useState, useTransition, type ReactNode } from 'react';
import { TIME_ZONE, type Post } from '@/lib/content';
import { useMessage } from '../messages';
import { StatusBadge } from '../status-badge';
import { deletePosts } from './actions';

interface Props {
  rows: Omit<Post, 'content'>[];
  page: number;
  pageSize: number;
  totalRows: number;
  sort: DataTableSort;
  sortHref: string;
  /** The pagination. */
  children: ReactNode;
}

const count = ({ length }: number[]) => (length === 1 ? '1 post' : `${length} posts`);

export function PostsTable({ children, ...table }: Props) {
  const [selected, setSelected] = useState<number[]>([]);
  const [doomed, setDoomed] = useState<number[]>();
  const [isDeleting, startDeleting] = useTransition();
  const showMessage = useMessage();

  const remove = (ids: number[]) =>
    startDeleting(async () => {
      await deletePosts(ids);
      setSelected((all) => all.filter((id) => !ids.includes(id)));
      setDoomed(undefined);
      showMessage(`Deleted ${count(ids)}.`);
    });

  return (
    <div className="grid grid-cols-1 gap-4">
      <DataTable
        {...table}
        label="Posts"
        selectionMode="multiple"
        value={selected}
        onChange={setSelected}
        rowHref={({ id }) => `/posts/${id}`}
        resizable
        empty="No post matches these filters."
        columns={[
          { key: 'title', header: 'Title', sortable: true },
          { key: 'status', header: 'Status', render: ({ status }) => <StatusBadge status={status} /> },
          { key: 'category', header: 'Category', sortable: true },
          {
            key: 'date',
            header: 'Date',
            sortable: true,
            dateFormat: { dateStyle: 'medium', timeZone: TIME_ZONE },
          },
          {
            key: 'actions',
            header: 'Actions',
            isActions: true,
            render: ({ id, title }) => (
              <DropdownMenu label={`Actions for ${title}`} icon={Ellipsis}>
                <MenuItem icon={Pencil} href={`/posts/${id}`}>
                  Edit
                </MenuItem>
                <MenuItem icon={Eye} href={`/posts/${id}/preview`}>
                  Preview
                </MenuItem>
                <MenuItem icon={Trash2} isDestructive onClick={() => setDoomed([id])}>
                  Delete
                </MenuItem>
              </DropdownMenu>
            ),
          },
        ]}
      />
      <div className="flex flex-wrap items-center justify-between gap-3">
        <Button
          icon={Trash2}
          isDestructive
          disabled={selected.length === 0}
          onClick={() => setDoomed(selected)}
        >
          {selected.length === 0 ? 'Delete selected' : `Delete ${count(selected)}`}
        </Button>
        {children}
      </div>
      {doomed && (
        <ConfirmDialog
          title={`Delete ${count(doomed)}?`}
          confirmButtonText="Delete"
          isDestructive
          isBusy={isDeleting}
          onConfirm={() => remove(doomed)}
          onCancel={() => setDoomed(undefined)}
        >
          This cannot be undone.
        </ConfirmDialog>
      )}
    </div>
  );
}
