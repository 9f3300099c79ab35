import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, quoin } from '../support/quoin.js';

const p = (html) => `<!-- wp:paragraph -->\n<p>${html}</p>\n<!-- /wp:paragraph -->\n`;
const VAGUE = p('Café: <a href="/tides">click here</a>');

async function check(cwd, ...args) {
  const result = await quoin(['check', ...args, '--format', 'json'], { cwd });
  return { ...result, pages: JSON.parse(result.stdout).pages };
}

test('every format gives the file, line and column', async () => {
  const cwd = folderOf({ 'posts/a.html': VAGUE, 'posts/b.html': p('Fine') });
  const [terminal, json, junit, sarif, html, clean] = await Promise.all([
    ...['terminal', 'json', 'junit', 'sarif', 'html'].map((format) =>
      quoin(['check', 'posts', '--format', format], { cwd }),
    ),
    quoin(['check', 'posts/b.html'], { cwd }),
  ]);
  for (const { code, stdout } of [terminal, junit, html]) {
    expect(stdout).toContain('posts/a.html:2:10');
    expect(code).toBe(1);
  }
  expect(JSON.parse(json.stdout).pages[0].findings).toMatchObject([
    {
      rule: 'link-vague',
      wcag: ['2.4.4'],
      file: 'posts/a.html',
      line: 2,
      column: 10,
      block: 'core/paragraph',
    },
  ]);
  expect(JSON.parse(sarif.stdout).runs[0].results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'posts/a.html' },
    region: { startLine: 2, startColumn: 10 },
  });
  expect(clean).toMatchObject({ code: 0, stdout: 'No findings on 1 page.\n' });
});

test('a glob finds each post once, however it was saved, and one bad file does not stop the rest', async () => {
  const cwd = folderOf({
    'bom.html': `\ufeff${VAGUE.replaceAll('\n', '\r\n')}`,
    'deep/er/utf16.html': Buffer.from(`\ufeff${VAGUE}`, 'utf16le'),
    'empty.html': '\ufeff\r\n',
    'latin.htm': Buffer.from(VAGUE, 'latin1'),
    'notes.txt': VAGUE,
    'picture.html': '%PDF-1.7',
  });
  const { code, pages } = await check(cwd, '**/*.{html,htm}', 'b?m.html', 'gone.html');
  const outcomeOf = ({ findings: [one], error, notes }) =>
    error ?? (one ? `${one.line}:${one.column}` : notes[0]);
  expect(pages.map((page) => [page.id, outcomeOf(page)])).toEqual([
    ['bom.html', '2:10'],
    ['deep/er/utf16.html', '2:10'],
    ['empty.html', 'The post is empty.'],
    ['latin.htm', '2:10'],
    ['picture.html', expect.stringContaining('binary')],
    ['gone.html', 'There is no such file.'],
  ]);
  expect(code).toBe(2);
});

test('it says what it could not check, and --encoding settles a file that it cannot read', async () => {
  const cwd = folderOf({
    'a.html': '\n<!-- wp:block {"ref":7} /-->',
    'greek.html': Buffer.from('<h4>\xca\xe1\xeb\xe7\xec\xdd\xf1\xe1</h4>', 'latin1'),
  });
  const [unnamed, named] = await Promise.all([
    check(cwd, '.'),
    check(cwd, '.', '--encoding', 'windows-1253'),
  ]);
  expect(unnamed.pages[0].notes).toEqual([
    expect.stringMatching(/^a.html:2:1: Reusable block was not checked.*#7/),
  ]);
  expect(unnamed).toMatchObject({ code: 2, pages: [{}, { error: expect.stringContaining('--encoding') }] });
  expect(named.pages[1].findings).toMatchObject([{ excerpt: 'Καλημέρα' }]);
});

test('a post that a folder links to is checked, once, though the links loop', async () => {
  const cwd = folderOf({ 'posts/z.html': p('Fine'), 'a.html': VAGUE });
  symlinkSync('../a.html', join(cwd, 'posts/linked.html'));
  symlinkSync('.', join(cwd, 'posts/loop'));
  const { code, pages } = await check(cwd, 'posts');
  expect([code, ...pages.map(({ id }) => id)]).toEqual([1, 'posts/linked.html', 'posts/z.html']);
});

test('a baseline excuses what it has, wherever it moves and however its accents are composed', async () => {
  const cwd = folderOf({ 'café.html': VAGUE });
  await quoin(['check', 'café.html', '-o', 'known.json'], { cwd });
  const known = join(cwd, 'known.json');
  writeFileSync(known, readFileSync(known, 'utf8').normalize('NFD'));
  writeFileSync(join(cwd, 'café.html'), p('<a href="/tides">more</a>') + VAGUE);
  const { pages } = await check(cwd, 'café.html', '--baseline', 'known.json');
  expect(pages).toMatchObject([{ findings: [{ line: 2 }], known: [{ line: 5 }] }]);
});

test('it takes a theme and a host’s rules, and a rule that throws is no pass', async () => {
  const cwd = folderOf({
    'a.html': p('<span style="color:#333">Dim</span>'),
    'theme.json': '\ufeff{"version":3,"styles":{"color":{"background":"#000"}}}',
    'more.mjs': `export default [{ id: 'always', checkBlock: () => [{ title: 'Always' }] }];`,
    'only.mjs': `export default () => [{ id: 'broken', checkBlock() { throw new Error('Oops'); } }];`,
  });
  const [more, only] = await Promise.all(
    ['more.mjs', 'only.mjs'].map((rules) => check(cwd, 'a.html', '--theme', 'theme.json', '--rules', rules)),
  );
  expect(more.pages[0].findings.map(({ rule }) => rule)).toEqual(['always', 'contrast-low']);
  expect(only).toMatchObject({ code: 2, pages: [{ findings: [], error: 'The rule "broken" failed: Oops' }] });
});

test('a faulty command line names its cause, and overwrites nothing', async () => {
  const cwd = folderOf({
    'a.html': VAGUE,
    'bad.json': '{',
    'empty.json': '',
    'bad.mjs': 'export default [{}];',
  });
  const cases = [
    [[], 'Give the posts'],
    [['posts/*.html'], 'No file matches posts/*.html.'],
    [['a.html', '--theme', 'bad.json'], 'bad.json: It is not valid JSON'],
    [['a.html', '--theme', 'empty.json'], 'empty.json: It is empty.'],
    [['a.html', '--rules', 'bad.mjs'], 'needs an "id"'],
    [['a.html', '--encoding', 'ansi'], '"ansi" is not a known encoding'],
    [['.', '-o', 'a.html'], 'would overwrite a.html'],
  ];
  const results = await Promise.all(cases.map(([args]) => quoin(['check', ...args], { cwd })));
  expect(results).toEqual(
    cases.map(([, cause]) => ({ code: 2, stdout: '', stderr: expect.stringContaining(cause) })),
  );
  expect(readFileSync(join(cwd, 'a.html'), 'utf8')).toBe(VAGUE);
});
