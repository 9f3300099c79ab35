import { Card, CardBody } from 'quoin';
import { createTheme, render } from 'quoin/blocks';
import { registerCoreBlocks } from 'quoin/library';
import { requireSession } from '@/lib/session';
import { PageHeading } from '../../../page-heading';
import { findPost } from '../../find-posts';
import 'quoin/tailwind/content.css';

export const metadata = { title: 'Preview' };

registerCoreBlocks();
const theme = createTheme({ version: 3 });

export default async function PreviewPage({ params }: PageProps<'/posts/[id]/preview'>) {
  await requireSession();
  const { id, title, content } = findPost((await params).id);
  // `render` sanitises the post.
  const html = await render(content, { theme });
  return (
    <>
      <PageHeading
        title="Preview"
        trail={[
          { label: 'Posts', href: '/posts' },
          { label: title, href: `/posts/${id}` },
        ]}
      />
      <Card as="article" size="large">
        <CardBody className="mx-auto w-full max-w-2xl text-base/7 sm:py-14">
          <h2 className="mb-6 text-3xl font-semibold tracking-tight wrap-anywhere">{title}</h2>
          <style>{theme.getStylesheet()}</style>
          <div className="quoin-content" dangerouslySetInnerHTML={{ __html: html }} />
        </CardBody>
      </Card>
    </>
  );
}
