'use server';
import { revalidatePath } from 'next/cache';
import { cookies } from 'next/headers';
import { isStatus } from '@/lib/content';
import { isLocale } from '@/lib/locales';
import { requireSession } from '@/lib/session';
import { store } from '@/lib/store';

/** Gives what is wrong, if anything. */
export async function saveSettings(data: FormData): Promise<string | undefined> {
  await requireSession();
  const title = String(data.get('title') ?? '').trim();
  const accent = String(data.get('accent'));
  const pageSize = Number(data.get('pageSize'));
  const locale = data.get('locale');
  if (!title) return 'Give the site a name.';
  if (!/^#[\da-f]{6}$/i.test(accent)) return 'Choose an opaque accent colour.';
  if (!Number.isInteger(pageSize) || pageSize < 5 || pageSize > 100) return 'A page has 5 to 100 posts.';
  if (!isLocale(locale)) return 'Choose a locale from the list.';

  store.settings = { title, accent, pageSize, overview: data.getAll('overview').filter(isStatus) };
  (await cookies()).set('locale', locale, { sameSite: 'lax' });
  revalidatePath('/', 'layout');
}
