import 'server-only';
import { createHash, randomUUID, timingSafeEqual } from 'node:crypto';
import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';
import { store } from './store';

export const EMAIL = 'editor@example.com';
export const DEMO_PASSWORD = process.env.ADMIN_PASSWORD ? undefined : 'letterpress';

const digest = (text: string) => createHash('sha256').update(text).digest();

export async function startSession(email: string, password: string): Promise<boolean> {
  const expected = DEMO_PASSWORD ?? String(process.env.ADMIN_PASSWORD);
  if (email.trim().toLowerCase() !== EMAIL || !timingSafeEqual(digest(password), digest(expected)))
    return false;
  const token = randomUUID();
  store.sessions.add(token);
  (await cookies()).set('session', token, { httpOnly: true, sameSite: 'lax' });
  return true;
}

export async function endSession() {
  const jar = await cookies();
  store.sessions.delete(jar.get('session')?.value ?? '');
  jar.delete('session');
}

/** Every page and action calls this: a layout does not guard what is below it. */
export async function requireSession() {
  if (!store.sessions.has((await cookies()).get('session')?.value ?? '')) redirect('/login');
}
