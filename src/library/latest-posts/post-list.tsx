import type { HTMLAttributes } from 'react';
import type { PostSummary } from '../../blocks/index.js';
import { classNames } from '../../components/class-names.js';
import { isSafeMediaUrl, isSafeUrl } from '../../html/url.js';
import { __, _x, sprintf } from '../../i18n/index.js';
import type { LatestPostsAttributes } from './query.js';

/** The day as the host wrote it, whatever the time zone of the server or the browser. */
function formatDay(date: string): string | undefined {
  const day = new Date(/^\d{4}-\d\d-\d\d/.exec(date)?.[0] ?? NaN);
  if (Number.isNaN(day.getTime())) return undefined;
  const format = (locale: string) => day.toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
  try {
    // translators: The BCP 47 tag of the language in which dates are written, such as "de-CH".
    return format(_x('en-GB', 'language of dates', 'quoin'));
  } catch {
    return format('en-GB');
  }
}

/** Counts words as the language does, since not all put spaces between them. */
function shorten(text: string, limit: number): string {
  let count = 0;
  let end = 0;
  for (const { index, segment, isWordLike } of new Intl.Segmenter([], { granularity: 'word' }).segment(
    text,
  )) {
    if (!isWordLike) continue;
    if (++count > limit) return `${text.slice(0, end)}…`;
    end = index + segment.length;
  }
  return text;
}

const titleOf = ({ title }: PostSummary) => title.trim() || __('Untitled post', 'quoin');

interface PostProps {
  post: PostSummary;
  attributes: LatestPostsAttributes;
  /** Leaves the addresses out, as the editor must not be left by a click. */
  isInert?: boolean;
}

function Picture({ post, attributes, href, isInert }: PostProps & { href?: string }) {
  const { url, alt } = post.featuredImage ?? {};
  if (typeof url !== 'string' || !url || !isSafeMediaUrl(url)) return null;
  const {
    featuredImageAlign: align,
    featuredImageSizeWidth: width,
    featuredImageSizeHeight: height,
  } = attributes;
  const style = { maxWidth: width ? `${width}px` : undefined, maxHeight: height ? `${height}px` : undefined };
  const image = (
    <img
      referrerPolicy={isInert ? 'no-referrer' : undefined}
      src={url}
      alt={typeof alt === 'string' ? alt : ''}
      loading="lazy"
      style={style}
    />
  );
  return (
    <div className={classNames('wp-block-latest-posts__featured-image', align && `align${align}`)}>
      {attributes.addLinkToFeaturedImage && href ? (
        <a href={href} aria-label={titleOf(post)}>
          {image}
        </a>
      ) : (
        image
      )}
    </div>
  );
}

function Post({ post, attributes, isInert }: PostProps) {
  const { author, date, excerpt, link } = post;
  const href = !isInert && link && isSafeUrl(link) ? link : undefined;
  const day = attributes.displayPostDate && date && formatDay(date);
  const isWhole = attributes.displayPostContentRadio === 'full_post';
  return (
    <li>
      {attributes.displayFeaturedImage && (
        <Picture post={post} attributes={attributes} href={href} isInert={isInert} />
      )}
      <a className="wp-block-latest-posts__post-title" href={href}>
        {titleOf(post)}
      </a>
      {attributes.displayAuthor && author && (
        <div className="wp-block-latest-posts__post-author">
          {/* translators: %s is the name of a post's author. */}
          {sprintf(__('By %s', 'quoin'), author)}
        </div>
      )}
      {day && (
        <time className="wp-block-latest-posts__post-date" dateTime={date}>
          {day}
        </time>
      )}
      {attributes.displayPostContent && excerpt && (
        <div className="wp-block-latest-posts__post-excerpt">
          {isWhole ? excerpt : shorten(excerpt, attributes.excerptLength)}
        </div>
      )}
    </li>
  );
}

interface PostListProps extends Omit<PostProps, 'post'>, HTMLAttributes<HTMLUListElement> {
  posts: readonly PostSummary[];
}

/** The block's markup, in the editor and as published. It uses no hooks, so that `render` can write it. */
export function PostList({ posts, attributes, isInert, className, ...rest }: PostListProps) {
  const classes = classNames(
    'wp-block-latest-posts__list',
    attributes.layout?.type === 'grid' && 'is-grid',
    attributes.displayPostDate && 'has-dates',
    attributes.displayAuthor && 'has-author',
    className,
  );
  return (
    <ul {...rest} className={classes}>
      {posts.map((post, index) => (
        <Post key={index} post={post} attributes={attributes} isInert={isInert} />
      ))}
    </ul>
  );
}
