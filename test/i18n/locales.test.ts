// @vitest-environment node
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { afterEach, describe, expect, test } from 'vitest';
import { extractFromSource } from '../../scripts/extract-messages.js';
import { _nx, isRTL, resetLocaleData, setLocaleData } from '../../src/i18n/index.js';

const locales = Object.entries(
  import.meta.glob('../../src/locales/*.json', { import: 'default', eager: true }),
);
const messages = new Map(
  globSync('src/{a11y,components,rich-text}/**/*.{ts,tsx}')
    .flatMap((file) => extractFromSource(file, readFileSync(file, 'utf8')))
    .map((message) => [message.context ? `${message.context}\u0004${message.text}` : message.text, message]),
);

/** The arguments that a text uses, as `1s`, `2d` and so on. */
function argumentsOf(text) {
  let position = 0;
  const found = [...text.replaceAll('%%', '').matchAll(/%(?:(\d+)\$)?([sd])/g)];
  return [...new Set(found.map(([, place, kind]) => `${place ?? ++position}${kind}`))].sort();
}

afterEach(() => resetLocaleData());

test('twelve languages ship', () => {
  expect(locales).toHaveLength(12);
});

describe.each(locales)('%s', (path, data) => {
  const { '': header, ...table } = data;

  test('has each string of the kit, and no other', () => {
    expect(Object.keys(table).sort()).toEqual([...messages.keys()].sort());
  });

  test('keeps the placeholders, and has a form for each count', () => {
    setLocaleData(data, 'quoin');
    const count = Number(/nplurals=(\d)/.exec(header['plural-forms'])[1]);
    for (const [key, { text, plural, context }] of messages) {
      const forms = [table[key]].flat();
      expect(forms, key).toHaveLength(plural ? count : 1);
      const wanted = argumentsOf(plural ?? text);
      expect(argumentsOf(forms.at(-1)), key).toEqual(wanted);
      // A form for one count alone may spell out the number.
      for (const form of forms) expect(wanted, key).toEqual(expect.arrayContaining(argumentsOf(form)));
      if (plural)
        for (const n of [0, 1, 2, 5, 11, 21, 100])
          expect(forms).toContain(_nx(text, plural, n, context, 'quoin'));
    }
  });

  test('names its language, its direction and who translated it', () => {
    setLocaleData(data, 'quoin');
    expect(path.endsWith(`/${header.lang}.json`)).toBe(true);
    expect(isRTL()).toBe(header.lang === 'ar');
    expect(header['x-note']).toMatch(/model-translated/i);
  });
});
