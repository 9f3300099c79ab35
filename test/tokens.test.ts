// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const tokens = readFileSync('src/tokens.css', 'utf8');
const defined = new Set(tokens.match(/--quoin-[\w-]+(?=:)/g));

test('the dark theme and the dark half of the automatic theme are alike', () => {
  const [dark, auto] = [...tokens.matchAll(/color-scheme: dark;([^}]+)/g)].map(([, body]) =>
    body.replace(/\s+/g, ' '),
  );
  expect(dark).toContain('--quoin-color-text');
  expect(auto).toBe(dark);
});

test('the docs name exactly the tokens that exist', () => {
  const documented = readFileSync('docs/theming.md', 'utf8').match(/(?<=^\| `)--quoin-[\w-]+/gm);
  expect(documented.sort()).toEqual([...defined].sort());
});

test('no stylesheet reads a custom property that nothing sets', () => {
  const sources = readdirSync('src', { recursive: true })
    .filter((file) => /\.(css|tsx?)$/.test(file))
    .map((file) => readFileSync(`src/${file}`, 'utf8'))
    .join('');
  const set = new Set(sources.match(/--quoin-[\w-]+(?=[:'])/g));
  const read = sources.match(/(?<=var\()--quoin-[\w-]+(?=\))/g);
  expect(read.filter((name) => !set.has(name))).toEqual([]);
});

test('every token is one of Tailwind’s theme values, under a name of ours', () => {
  const values = [...readFileSync('src/tailwind-theme.css', 'utf8').matchAll(/(--[\w-]+): var\((.+)\)/g)];
  expect(values.map(([, , token]) => token).sort()).toEqual([...defined].sort());
  expect(values.filter(([, name]) => !name.includes('-quoin'))).toEqual([]);
});

test('the accent itself is only a fill under its own text colour, since a pale one shows on no surface', () => {
  const bare = readdirSync('src', { recursive: true })
    .filter((file) => /[\\/].*\.css$/.test(file))
    .flatMap((file) =>
      (readFileSync(`src/${file}`, 'utf8').match(/[^{}]*\{[^{}]*\}/g) ?? [])
        .filter(
          (rule) =>
            /(?<!accent-color: )var\(--quoin-color-accent\)/.test(rule) && !rule.includes('on-accent'),
        )
        .map((rule) => `${file}: ${rule.split('{')[0].trim()}`),
    );
  expect(bare, 'use --quoin-color-accent-text for text, and --_accent-mark for lines and bars').toEqual([]);
});
