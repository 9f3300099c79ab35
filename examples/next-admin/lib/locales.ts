import 'server-only';
import { cookies } from 'next/headers';

export const LOCALES = {
  'en-GB': { name: 'English (United Kingdom)', load: undefined },
  'en-US': { name: 'English (United States)', load: undefined },
  de: { name: 'German', load: () => import('quoin/locales/de') },
  fr: { name: 'French', load: () => import('quoin/locales/fr') },
  ja: { name: 'Japanese', load: () => import('quoin/locales/ja') },
};

export const isLocale = (text: unknown): text is keyof typeof LOCALES =>
  typeof text === 'string' && Object.hasOwn(LOCALES, text);

/** Each browser has its own, so the server renders several at once. */
export async function getLocale() {
  const chosen = (await cookies()).get('locale')?.value;
  return isLocale(chosen) ? chosen : 'en-GB';
}
