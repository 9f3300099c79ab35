import 'server-only';
import { notFound } from 'next/navigation';
import { TIME_ZONE, type Post } from '@/lib/content';
import { store } from '@/lib/store';

/** The list's state, as its address holds it. */
export type Query = Partial<
  Record<'search' | 'status' | 'dates[start]' | 'dates[end]' | 'sort' | 'order' | 'page', string>
>;

export const sortOf = ({ sort, order }: Query) =>
  ({
    key: sort === 'title' || sort === 'category' ? sort : 'date',
    direction: order === 'ascending' ? order : 'descending',
  }) as const;

// Swedish writes a date as ISO 8601 does.
const days = new Intl.DateTimeFormat('sv', { timeZone: TIME_ZONE });

export function findPosts(query: Query): Post[] {
  const { search = '', status, 'dates[start]': start, 'dates[end]': end } = query;
  const { key, direction } = sortOf(query);
  const isInRange = (day: string) => (!start || day >= start) && (!end || (day !== '' && day <= end));
  const sign = direction === 'ascending' ? 1 : -1;
  return [...store.posts.values()]
    .filter((post) => post.title.toLowerCase().includes(search.trim().toLowerCase()))
    .filter((post) => !status || post.status === status)
    .filter(({ date }) => isInRange(date ? days.format(new Date(date)) : ''))
    .sort((one, other) => sign * (one[key] ?? '').localeCompare(other[key] ?? '', 'en'));
}

export const findPost = (id: string): Post => store.posts.get(Number(id)) ?? notFound();
