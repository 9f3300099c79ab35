import type { Metadata } from 'next';
import type { CSSProperties } from 'react';
import { getLocale, LOCALES } from '@/lib/locales';
import { store } from '@/lib/store';
import { Providers } from './providers';
import './globals.css';

export const metadata: Metadata = { title: { default: 'Galley', template: '%s · Galley' } };

export default async function RootLayout({ children }: LayoutProps<'/'>) {
  const locale = await getLocale();
  const translations = await LOCALES[locale].load?.();
  return (
    <html
      lang="en"
      data-quoin-theme="auto"
      style={{ '--quoin-color-accent': store.settings.accent } as CSSProperties}
    >
      <body className="bg-quoin-surface-sunken font-quoin text-quoin text-quoin-text antialiased">
        <Providers locale={locale} translations={translations?.default}>
          {children}
        </Providers>
      </body>
    </html>
  );
}
