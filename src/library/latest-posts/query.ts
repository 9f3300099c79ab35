import type { DataSource, PostQuery, PostSummary } from '../../blocks/index.js';
import { isRecord } from '../../blocks/json-value.js';
import { __ } from '../../i18n/index.js';

export type LatestPostsAttributes = {
  categories?: readonly { id: number; name?: string; value?: string }[];
  selectedAuthor?: number;
  postsToShow: number;
  displayPostContent: boolean;
  /** `excerpt` or `full_post`. */
  displayPostContentRadio: string;
  /** In words. */
  excerptLength: number;
  displayAuthor: boolean;
  displayPostDate: boolean;
  order: string;
  orderBy: string;
  displayFeaturedImage: boolean;
  featuredImageAlign?: string;
  featuredImageSizeSlug: string;
  featuredImageSizeWidth: number | null;
  featuredImageSizeHeight: number | null;
  addLinkToFeaturedImage: boolean;
  layout?: { type?: string; columnCount?: number; [property: string]: unknown };
};

export const MAX_POSTS = 100;

/** A post's attributes may hold anything, and the host is given only what `PostQuery` promises. */
export function toQuery(attributes: LatestPostsAttributes): PostQuery {
  const { postsToShow, order, orderBy, selectedAuthor } = attributes;
  const categories = (attributes.categories ?? []).map((one) => one?.id).filter(Number.isInteger);
  return {
    count: Math.min(Math.max(Math.round(postsToShow) || 1, 1), MAX_POSTS),
    orderBy: orderBy === 'title' ? 'title' : 'date',
    order: order === 'asc' ? 'asc' : 'desc',
    ...(categories.length > 0 && { categories }),
    ...(Number.isInteger(selectedAuthor) && { author: selectedAuthor }),
  };
}

const isOptionalText = (value: unknown) => value == null || typeof value === 'string';

const isPost = (post: unknown) =>
  isRecord(post) &&
  typeof post.title === 'string' &&
  typeof post.link === 'string' &&
  [post.date, post.author, post.excerpt].every(isOptionalText);

export async function loadPosts(source: DataSource, query: PostQuery): Promise<readonly PostSummary[]> {
  const posts = await source.getPosts?.(query);
  if (!Array.isArray(posts) || !posts.every(isPost))
    throw new TypeError(
      __(
        'getPosts must give a list of posts, each with a title and a link, and with all text as strings.',
        'quoin',
      ),
    );
  return posts.slice(0, query.count);
}
