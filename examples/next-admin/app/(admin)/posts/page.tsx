import { Plus } from 'lucide-react';
import Form from 'next/form';
import { Button, DateRangePicker, Pagination, SearchControl, SelectControl } from 'quoin';
import { STATUSES, TIME_ZONE } from '@/lib/content';
import { requireSession } from '@/lib/session';
import { store } from '@/lib/store';
import { PageHeading } from '../page-heading';
import { findPosts, sortOf, type Query } from './find-posts';
import { PostsTable } from './posts-table';

export const metadata = { title: 'Posts' };

const statusOptions = Object.entries(STATUSES).map(([value, { name }]) => ({ value, label: name }));

export default async function PostsPage({ searchParams }: PageProps<'/posts'>) {
  await requireSession();
  const query: Query = Object.fromEntries(
    Object.entries(await searchParams).map(([name, value]) => [name, String(value)]),
  );
  const { page: wanted, sort, order, ...filters } = query;
  const { 'dates[start]': start, 'dates[end]': end } = filters;
  const { pageSize } = store.settings;

  const posts = findPosts(query);
  const pageCount = Math.max(1, Math.ceil(posts.length / pageSize));
  const page = Math.min(Math.max(1, Math.trunc(Number(wanted)) || 1), pageCount);
  const rows = posts.slice((page - 1) * pageSize, page * pageSize).map(({ content, ...row }) => row);
  const filtered = `/posts?${new URLSearchParams(filters)}`;
  const sorted = sortOf({ sort, order });

  return (
    <>
      <PageHeading title="Posts">
        <Button href="/posts/new" variant="primary" icon={<Plus />}>
          New post
        </Button>
      </PageHeading>
      <Form
        action="/posts"
        role="search"
        className="grid items-start gap-3 sm:grid-cols-2 lg:grid-cols-[2fr_1fr_2fr_auto]"
      >
        <SearchControl
          label="Title"
          hideLabelFromVision={false}
          name="search"
          defaultValue={filters.search}
        />
        <SelectControl
          label="Status"
          name="status"
          defaultValue={filters.status}
          options={[{ value: '', label: 'Any' }, ...statusOptions]}
        />
        <DateRangePicker
          label="Dates"
          name="dates"
          timeZone={TIME_ZONE}
          defaultValue={start && end ? { start, end } : null}
        />
        <Button type="submit" className="justify-center sm:mt-6.5">
          Filter
        </Button>
      </Form>
      <PostsTable
        // Another filter starts a new selection, so that no hidden post is deleted with it.
        key={filtered}
        rows={rows}
        page={page}
        pageSize={pageSize}
        totalRows={posts.length}
        sort={sorted}
        sortHref={`${filtered}&sort={key}&order={direction}`}
      >
        <Pagination
          value={page}
          pageCount={pageCount}
          href={`${filtered}&sort=${sorted.key}&order=${sorted.direction}&page={page}`}
        />
      </PostsTable>
    </>
  );
}
