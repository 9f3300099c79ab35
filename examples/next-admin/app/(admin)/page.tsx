import { Plus } from 'lucide-react';
import { Button, Card, CardBody, CardHeader, DataTable, Link, Meter } from 'quoin';
import { STATUSES, TIME_ZONE } from '@/lib/content';
import { requireSession } from '@/lib/session';
import { store } from '@/lib/store';
import { PageHeading } from './page-heading';
import { findPosts } from './posts/find-posts';
import { StatusBadge } from './status-badge';

export const metadata = { title: 'Overview' };

// The whole page is a Server Component, the table included.
export default async function OverviewPage() {
  await requireSession();
  const posts = findPosts({});
  const categories = [...new Set(posts.map(({ category }) => category))].sort();
  const latest = posts.slice(0, 6).map(({ id, title, status, date }) => ({
    id,
    title,
    date,
    status: <StatusBadge status={status} />,
    href: `/posts/${id}`,
  }));
  return (
    <>
      <PageHeading title="Overview">
        <Button href="/posts/new" variant="primary" icon={<Plus />}>
          New post
        </Button>
      </PageHeading>
      <div className="grid gap-4 sm:grid-cols-3">
        {store.settings.overview.map((status) => (
          <Card key={status}>
            <CardBody className="grid gap-1">
              <Link href={`/posts?status=${status}`} variant="plain" isStretched className="font-medium">
                {STATUSES[status].name}
              </Link>
              <p className="text-3xl font-semibold tabular-nums">
                {posts.filter((post) => post.status === status).length}
              </p>
              <p className="text-quoin-text-muted">{STATUSES[status].hint}</p>
            </CardBody>
          </Card>
        ))}
      </div>
      <div className="grid grid-cols-1 items-start gap-4 xl:grid-cols-3">
        <DataTable
          label="Latest posts"
          className="xl:col-span-2"
          rows={latest}
          rowHref="href"
          columns={[
            { key: 'title', header: 'Latest posts' },
            { key: 'status', header: 'Status' },
            { key: 'date', header: 'Date', dateFormat: { dateStyle: 'medium', timeZone: TIME_ZONE } },
          ]}
        />
        <Card as="section">
          <CardHeader>
            <h2 className="font-semibold">By category</h2>
          </CardHeader>
          <CardBody className="grid gap-4">
            {categories.map((category) => {
              const { length } = posts.filter((post) => post.category === category);
              return (
                <Meter
                  key={category}
                  label={category}
                  value={length}
                  max={posts.length}
                  valueText={`${length} of ${posts.length}`}
                />
              );
            })}
          </CardBody>
        </Card>
      </div>
    </>
  );
}
