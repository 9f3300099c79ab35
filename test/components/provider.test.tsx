import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { forwardRef, memo } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { __, resetLocaleData, setLocaleData, useI18n } from '../../src/i18n/index.js';
import { Button, Notice, NumberControl, QuoinProvider } from '../../src/index.js';
import { RichText } from '../../src/rich-text/index.js';

const german = { '': { lang: 'de' }, Close: ['Schließen'], Error: ['x'], Bold: ['Fett'] };
const french = { '': { lang: 'fr' }, Close: ['Fermer'] };

const Words = memo(function Words() {
  const i18n = useI18n();
  return `${i18n.__('Close', 'quoin')}|${i18n.__('Next', 'quoin')}|${i18n.locale}`;
});
const wordsIn = (...providers) =>
  renderToString(
    providers.reduceRight((tree, props) => <QuoinProvider {...props}>{tree}</QuoinProvider>, <Words />),
  );

afterEach(() => resetLocaleData());

test('one server renders several languages at once, and none outside a provider', () => {
  const html = renderToString(
    <>
      <QuoinProvider translations={german}>
        <Words />
      </QuoinProvider>
      <QuoinProvider translations={french}>
        <Words />
      </QuoinProvider>
      <Words />
    </>,
  );
  expect(html.split('<!-- -->')).toEqual(['Schließen|Next|de', 'Fermer|Next|fr', 'Close|Next|undefined']);
  expect(__('Close', 'quoin')).toBe('Close');
});

const more = { '': { lang: 'de_DE' }, Next: ['Weiter'], Close: [''] };
test.each([
  ['a list adds up', [{ translations: [german, more] }], 'Schließen|Weiter|de-DE'],
  [
    'a provider adds to the one round it',
    [{ locale: 'de-CH', translations: german }, { translations: more }],
    'Schließen|Weiter|de-CH',
  ],
  [
    'another language inside takes over',
    [{ locale: 'de', translations: more }, { translations: french }],
    'Fermer|Next|fr',
  ],
  [
    'another locale inside drops the translations',
    [{ translations: german }, { locale: 'en-GB' }],
    'Close|Next|en-GB',
  ],
  [
    'a provider with only a link keeps the rest',
    [{ locale: 'de_AT', translations: german }, {}],
    'Schließen|Next|de-AT',
  ],
  ['strings and formats may differ', [{ locale: 'en-IN', translations: french }], 'Fermer|Next|en-IN'],
])('%s', (_name, providers, words) => {
  expect(wordsIn(...providers)).toBe(words);
});

test('setLocaleData fills gaps in its own language, and never shows in another', () => {
  setLocaleData(more, 'quoin');
  expect(wordsIn({ translations: german })).toBe('Schließen|Weiter|de');
  expect(wordsIn({ translations: french })).toBe('Fermer|Next|fr');
  expect(wordsIn({ locale: 'en' })).toBe('Close|Next|en');
  expect(wordsIn({})).toBe('Close|Weiter|undefined');
});

test.each([
  ['de', 'de_DE', true],
  ['pt-BR', 'PT_br', true],
  ['zh_CN', 'zh-Hans', true],
  ['zh_CN', 'zh_TW', false],
  ['sr', 'sr@latin', false],
  ['de', 'nl', false],
])('loading %s and then %s keeps the first: %s', (first, second, isKept) => {
  setLocaleData({ '': { lang: first }, Close: ['first'] }, 'quoin');
  setLocaleData({ '': { lang: second }, Next: ['second'] }, 'quoin');
  expect([__('Close', 'quoin'), __('Next', 'quoin')]).toEqual([isKept ? 'first' : 'Close', 'second']);
});

test('a new language reaches components under memo', () => {
  const { container, rerender } = render(
    <QuoinProvider translations={german}>
      <Words />
    </QuoinProvider>,
  );
  rerender(
    <QuoinProvider translations={french}>
      <Words />
    </QuoinProvider>,
  );
  expect(container).toHaveTextContent('Fermer');
});

test('the kit and RichText take its language, and a server writes numbers in its locale', async () => {
  const words = { ...german, 'kind of notice\u0004Error': ['Fehler'] };
  const form = (
    <QuoinProvider translations={words}>
      <Notice status="error">Oh</Notice>
      <NumberControl label="Preis" defaultValue={1.5} />
      <RichText label="Text" />
    </QuoinProvider>
  );
  expect(renderToString(form)).toContain('value="1,5"');
  render(form);
  expect(screen.getByRole('img', { name: 'Fehler' })).toBeVisible();
  await userEvent.tab();
  screen.getByRole('textbox', { name: 'Text' }).focus();
  expect(await screen.findByRole('button', { name: 'Fett', hidden: true })).toBeInTheDocument();
});

test('a locale that is no language tag is an error that names it', () => {
  expect(() => wordsIn({ locale: 'not a locale' })).toThrow('"not a locale"');
});

test.each([
  [{ href: '/posts' }, true],
  [{ href: 'posts?page=2#top' }, true],
  [{ href: '/posts', target: '_self' }, true],
  [{ href: '/posts', target: '_blank' }, false],
  [{ href: '/posts.csv', download: '' }, false],
  [{ href: '#top' }, false],
  [{ href: 'https://example.com' }, false],
  [{ href: '//example.com' }, false],
  [{ href: 'mailto:ann@example.com' }, false],
  [{ href: '/posts', disabled: true }, false],
])('a Button with %j goes through the router: %s', (props, isRouted) => {
  const routed = vi.fn();
  const RouterLink = forwardRef(function RouterLink({ children, ...rest }, ref) {
    routed();
    return (
      <a {...rest} ref={ref}>
        {children}
      </a>
    );
  });
  render(
    <QuoinProvider linkComponent={RouterLink}>
      <Button {...props}>Go</Button>
    </QuoinProvider>,
  );
  expect(screen.getByRole('link', { name: 'Go' })).toBeInTheDocument();
  expect(routed.mock.calls.length > 0).toBe(isRouted);
});
