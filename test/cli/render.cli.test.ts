import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderOf, quoin } from '../support/quoin.js';

const p = (text) => `<!-- wp:paragraph -->\n<p>${text}</p>\n<!-- /wp:paragraph -->\n`;
const theme = JSON.stringify({ version: 3, styles: { typography: { fontFamily: 'Café' } } });
const render = (args, files = {}, options = {}) =>
  quoin(['render', ...args], { cwd: folderOf(files), ...options });

test('renders a file, or standard input', async () => {
  const expected = { code: 0, stdout: '<p>Café</p>\n', stderr: '' };
  expect(await render(['a.html'], { 'a.html': p('Café') })).toEqual(expected);
  expect(await render(['-'], {}, { input: p('Café') })).toEqual(expected);
});

test('reads UTF-16 and Windows-1252, and warns of the guess', async () => {
  const encodings = [
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(text, 'latin1'),
  ];
  for (const [index, encode] of encodings.entries()) {
    const files = { 'a.html': encode(p('Café')), 't.json': encode(theme) };
    const { stdout, stderr } = await render(['a.html', '--theme', 't.json'], files);
    expect(stdout).toMatch(/^<style>.*font-family:Café.*<\/style>\n<p>Café<\/p>\n$/s);
    expect(stderr.match(/^\S+(?=: warning: .*Windows-1252)/gm)).toEqual(index ? ['t.json', 'a.html'] : null);
  }
});

test('--encoding names the encoding of a post, with no warning', async () => {
  const input = Buffer.from(p('\xe8'), 'latin1');
  expect(await render(['-', '--encoding', 'windows-1250'], {}, { input })).toEqual({
    code: 0,
    stdout: '<p>č</p>\n',
    stderr: '',
  });
});

test('--page writes a whole document, with the blocks’ and the theme’s styles', async () => {
  const cwd = folderOf({ 'a.html': p('a'), 't.json': theme });
  const args = ['a.html', '--page', '--theme=t.json', '--lang=ar', '--title=<a>', '-o', 'out/a.html'];
  expect(await quoin(['render', ...args], { cwd })).toEqual({ code: 0, stdout: '', stderr: '' });
  expect(readFileSync(`${cwd}/out/a.html`, 'utf8')).toMatch(
    /^<!doctype html>\n<html lang="ar" dir="rtl">.*<title>&lt;a&gt;<.*\.wp-block-cover.*font-family:Café.*<p>a<\/p>/s,
  );
});

test('warns of faulty markup and of what it leaves out, and renders the rest', async () => {
  const files = {
    'a.html': `${p('a<script>b()</script>')}  <!-- /wp:group -->\n<!-- wp:calendar /-->`,
  };
  const { code, stdout, stderr } = await render(['a.html'], files);
  expect([code, stdout]).toEqual([0, '<p>a</p>\n']);
  expect(stderr).toMatch(
    /^a\.html:4:3: warning: .*core\/group.*\n.*out: core\/calendar\.\n.*removed <script>.*\n$/,
  );
  expect((await render(['a.html', '--no-sanitize'], files)).stdout).toContain('<script>b()</script>');
});

test('an empty post gives nothing, and says so', async () => {
  expect(await render(['-'])).toEqual({
    code: 0,
    stdout: '',
    stderr: '<stdin>: warning: The post is empty.\n',
  });
});

test.each([
  [[], 'Give one file'],
  [['b.html'], 'b.html: There is no such file.'],
  [['a.html', '--theme', 'broken.json'], 'broken.json: It is not valid JSON on line 2.'],
  [['a.html', '--theme', 'new.json'], 'new.json: "version" must be 1, 2 or 3, not 4.'],
  [['a.html', '-o', './a.html'], 'would overwrite'],
  [['deep.html'], 'deep.html: Blocks are nested deeper than the limit of 200 levels.'],
])('%j is refused', async (args, message) => {
  const files = {
    'a.html': p('a'),
    'deep.html': '<!-- wp:group -->'.repeat(201),
    'broken.json': '{\n"version": 3,}',
    'new.json': '{"version":4}',
  };
  expect(await render(args, files)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
