import { act, render, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import {
  __,
  _n,
  _nx,
  _x,
  isRTL,
  loadTextDomain,
  resetLocaleData,
  setLocaleData,
  sprintf,
  useLocale,
} from '../../src/i18n/index.js';
import { FocalPointPicker } from '../../src/index.js';

afterEach(() => act(() => resetLocaleData()));

const exported = (lang, messages, rule = 'nplurals=2; plural=n != 1;') => ({
  'translation-revision-date': '2026-01-01 00:00:00+0000',
  domain: 'messages',
  locale_data: { messages: { '': { domain: 'messages', 'plural-forms': rule, lang }, ...messages } },
});

const polish = exported(
  'pl',
  {
    Post: ['Wpis'],
    'verb\u0004Post': ['Opublikuj'],
    '%d file': ['%d plik', '%d pliki', '%d plików'],
    'unit\u0004%d day': ['dzień', 'dni', 'dni'],
    Empty: [''],
  },
  'nplurals=3; plural=(n == 1) ? 0 : ((n % 10 >= 2 && n % 10 <= 4 && (n % 100 < 12 || n % 100 > 14)) ? 1 : 2);',
);

test('an export from a translation site gives texts, contexts and plurals, in its own domain alone', () => {
  setLocaleData(polish, 'app');
  expect([__('Post', 'app'), _x('Post', 'verb', 'app'), __('Post'), __('Post', 'other')]).toEqual([
    'Wpis',
    'Opublikuj',
    'Post',
    'Post',
  ]);
  expect([1, 3, 12].map((count) => sprintf(_n('%d file', '%d files', count, 'app'), count))).toEqual([
    '1 plik',
    '3 pliki',
    '12 plików',
  ]);
  expect(_nx('%d day', '%d days', 5, 'unit', 'app')).toBe('dni');
});

test('what has no translation stays English, in the English plural', () => {
  setLocaleData(exported('ja', { Empty: [''] }, 'nplurals=1; plural=0;'));
  expect([__('Empty'), __('constructor'), _n('block', 'blocks', 5)]).toEqual([
    'Empty',
    'constructor',
    'blocks',
  ]);
});

test.each([
  ['a bare table', polish.locale_data.messages],
  ['a table with no header', { Post: ['Wpis'] }],
  ['the form before Jed 1.1', { Post: [null, 'Wpis'] }],
  ['an imported module', { default: polish }],
  [
    'text with a byte-order mark and CRLF',
    `\ufeff${JSON.stringify(polish, null, 1).replaceAll('\n', '\r\n')}`,
  ],
])('reads %s', (_form, data) => {
  setLocaleData(data);
  expect(__('Post')).toBe('Wpis');
});

test('in the form before Jed 1.1, a plural’s English is not one of its translations', () => {
  setLocaleData({ Post: [null, 'Beitrag'], block: ['blocks', 'Block', 'Blöcke'] });
  expect([1, 2].map((count) => _n('block', 'blocks', count))).toEqual(['Block', 'Blöcke']);
});

test.each([
  [null, /expected an object/],
  ['<html>Not found', /not JSON/],
  ['msgid "Post"\nmsgstr "Wpis"', /\.po file/],
  ['\ufffd\ufffd{\0}\0', /UTF-16/],
  ['{"Post":["plik\ufffdw"]}', /could not be decoded/],
  [{ Post: [{}] }, /"Post" is not a list of strings/],
  [{ locale_data: { a: {}, b: {} } }, /only these domains: a, b/],
  [exported('pl', {}, 'nplurals=2'), /plural rule "nplurals=2"/],
])('bad data is refused with its cause, and what was loaded stays (%#)', (data, cause) => {
  setLocaleData(polish);
  expect(() => setLocaleData(data)).toThrow(cause);
  expect(__('Post')).toBe('Wpis');
});

test('more of one language is added, and another language replaces it', () => {
  setLocaleData(polish);
  setLocaleData({ Page: ['Strona'] });
  expect([__('Post'), __('Page')]).toEqual(['Wpis', 'Strona']);
  setLocaleData(exported('de', { Page: ['Seite'] }));
  expect([__('Post'), __('Page')]).toEqual(['Post', 'Seite']);
});

test('direction comes from the language, unless the translator states it', () => {
  setLocaleData(exported('he_IL', {}), 'app');
  setLocaleData(exported('ku', { 'text direction\u0004ltr': ['rtl'] }), 'stated');
  setLocaleData(polish, 'polish');
  expect(['app', 'stated', 'polish', 'unloaded'].map(isRTL)).toEqual([true, true, false, false]);
});

test('loads on demand are shared, a slow one does not overwrite a later one, and a failed one can be retried', async () => {
  let finish;
  const slow = vi.fn(() => new Promise((resolve) => (finish = resolve)));
  const first = loadTextDomain('app', slow);
  expect(loadTextDomain('app', slow)).toBe(first);
  await loadTextDomain('app', async () => exported('de', { Post: ['Beitrag'] }));
  finish(polish);
  await first;
  expect([__('Post', 'app'), slow.mock.calls.length]).toEqual(['Beitrag', 1]);

  const flaky = vi.fn().mockRejectedValueOnce(new Error('Offline')).mockResolvedValue(polish);
  await expect(loadTextDomain('app', flaky)).rejects.toThrow('Offline');
  await loadTextDomain('app', flaky);
  expect(__('Post', 'app')).toBe('Wpis');
});

test('under useLocale, the kit changes language and direction when translations arrive', async () => {
  function App() {
    return (
      <div dir={useLocale().dir}>
        <FocalPointPicker label="Subject" url="" />
      </div>
    );
  }
  const { container } = render(<App />);
  await act(() =>
    loadTextDomain('quoin', async () => exported('ar', { 'distance from the edge\u0004Top': ['أعلى'] })),
  );
  expect(screen.getByText('أعلى')).toBeVisible();
  expect(container.firstChild).toHaveAttribute('dir', 'rtl');
});
