'use server';
import { revalidatePath } from 'next/cache';
import { isStatus, type PostFields } from '@/lib/content';
import { requireSession } from '@/lib/session';
import { store } from '@/lib/store';

type Saved = { id: number } | { field: keyof PostFields; message: string };

export async function savePost(id: number | undefined, fields: PostFields): Promise<Saved> {
  await requireSession();
  const title = fields.title.trim();
  const { content, status, date, category, tags } = fields;
  if (!title) return { field: 'title', message: 'Give the post a title.' };
  if (!isStatus(status)) return { field: 'status', message: 'Choose a status.' };
  if (date && Number.isNaN(Date.parse(date))) return { field: 'date', message: 'Enter a date and a time.' };
  if ([...store.posts.values()].some((post) => post.id !== id && post.title === title))
    return { field: 'title', message: 'Another post has this title.' };

  const post = { id: id ?? ++store.lastId, title, content, status, category, tags };
  store.posts.set(post.id, { ...post, date: date ? new Date(date).toISOString() : null });
  revalidatePath('/', 'layout');
  return { id: post.id };
}

export async function deletePosts(ids: number[]) {
  await requireSession();
  for (const id of ids) store.posts.delete(id);
  revalidatePath('/', 'layout');
}
