import { writeElement } from '../../blocks/html/write-element.js';
import type { BlockRenderProps, BlockType } from '../../blocks/index.js';
import { getSupportedProps } from '../../blocks/supports/index.js';
import { PostList } from './post-list.js';
import { loadPosts, toQuery, type LatestPostsAttributes } from './query.js';

/** With no source or no posts, readers get nothing. */
export async function render(
  this: BlockType,
  { attributes, sources: { dataSource } }: BlockRenderProps<LatestPostsAttributes>,
): Promise<string> {
  const posts = dataSource?.getPosts ? await loadPosts(dataSource, toQuery(attributes)) : [];
  if (posts.length === 0) return '';
  const wrapper = getSupportedProps(this, attributes);
  return writeElement(<PostList {...wrapper} posts={posts} attributes={attributes} />, '');
}
