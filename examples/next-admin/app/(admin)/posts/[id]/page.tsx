import { Eye } from 'lucide-react';
import { Button } from 'quoin';
import { requireSession } from '@/lib/session';
import { PageHeading } from '../../page-heading';
import { findPost } from '../find-posts';
import { PostForm } from './post-form';

export const metadata = { title: 'Edit post' };

export default async function PostPage({ params }: PageProps<'/posts/[id]'>) {
  await requireSession();
  const { id } = await params;
  const post = id === 'new' ? undefined : findPost(id);
  return (
    <>
      <PageHeading title={post?.title ?? 'New post'} trail={[{ label: 'Posts', href: '/posts' }]}>
        {post && (
          <Button href={`/posts/${id}/preview`} icon={<Eye />}>
            Preview
          </Button>
        )}
      </PageHeading>
      <PostForm key={id} post={post} />
    </>
  );
}
