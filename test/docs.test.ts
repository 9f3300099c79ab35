// @vitest-environment node
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { readFences } from '../scripts/package/read-docs.js';

const manual = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

/** A heading's anchor, as GitHub makes it. */
const toAnchor = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

/** A page's anchors, and its links within the repository as `{ file, anchor }`. */
function readPage(path, text = readFileSync(path, 'utf8')) {
  const [anchors, addresses] = [[], []];
  marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type === 'heading') anchors.push(toAnchor(token.text));
    if (token.type === 'link' || token.type === 'image') addresses.push(token.href);
    if (token.type === 'html') addresses.push(...(token.text.match(/(?<=(?:src|href)=")[^"]+/g) ?? []));
  });
  const links = addresses
    .filter((address) => !/^[a-z]+:/.test(address))
    .map((address) => address.split('#'))
    .map(([file, anchor]) => ({ file: file ? posix.join(posix.dirname(path), file) : path, anchor }));
  return { anchors, links };
}

const pages = new Map(['README.md', 'CHANGELOG.md', ...manual].map((path) => [path, readPage(path)]));

const findBroken = ({ links }) =>
  links.filter(({ file, anchor }) =>
    anchor ? !pages.get(file)?.anchors.includes(anchor) : !existsSync(file),
  );

test('every link leads to a file, and every anchor to a heading', () => {
  const broken = [...pages].flatMap(([from, page]) => findBroken(page).map((link) => ({ from, ...link })));
  expect(broken).toEqual([]);
});

test('a missing file, picture or heading is found', () => {
  const text = '[a](gone.md) [b](#gone) <img src="gone.png"> [c](../README.md#docs) `[d](code.md)`';
  expect(findBroken(readPage('docs/editor.md', text))).toEqual([
    { file: 'docs/gone.md' },
    { file: 'docs/editor.md', anchor: 'gone' },
    { file: 'docs/gone.png' },
  ]);
});

test('the README’s table lists every page once', () => {
  const [, table] = readFileSync('README.md', 'utf8').split(/^## Docs$/m);
  const listed = readPage('README.md', table).links.map(({ file }) => file);
  expect(listed.sort()).toEqual(manual.toSorted());
});

test('an example that imports Quoin is in TypeScript, so that the package’s check compiles it', () => {
  const languages = [...pages.keys()].flatMap((page) =>
    readFences(page)
      .filter(({ language, code }) => !/^(diff|css)$/.test(language) && /(from|import) 'quoin\b/.test(code))
      .map(({ language }) => ({ page, language })),
  );
  expect(languages).not.toEqual([]);
  expect(languages.filter(({ language }) => !/^tsx?$/.test(language))).toEqual([]);
});
