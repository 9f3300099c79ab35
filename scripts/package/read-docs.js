import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FENCE =
  /^(?:`(?<file>[\w.-]+)`\n\n)?(?<indent> *)```(?<language>\w*).*\n(?<code>[^]*?)^\k<indent>```$/dgm;

/** A page's blocks of code. One has a `file` if the paragraph before it is a file's name and nothing else. */
export function readFences(page) {
  const text = readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
  return [...text.matchAll(FENCE)].map(({ groups, indices }) => {
    const before = text.slice(0, indices.groups.code[0]);
    return { ...groups, line: before.split('\n').length, section: before.split('\n## ').length - 1 };
  });
}

/** Writes each TypeScript example of the manual, and these others, as a module of the app, and gives their paths. */
export function writeExamples(app, others) {
  const pages = [
    'README.md',
    'stories/introduction.mdx',
    ...readdirSync('docs').map((name) => `docs/${name}`),
  ];
  const examples = pages
    // The tutorial's files import each other, and are checked where it puts them.
    .filter((page) => /\.mdx?$/.test(page) && page !== 'docs/tutorial.md')
    .flatMap((page) =>
      readFences(page)
        .filter(({ language }) => /^(tsx?|typescript)$/.test(language))
        // An error then has the line that it has in the page.
        .map(({ language, code, line }) => [
          `${page}.${line}.${language === 'tsx' ? 'tsx' : 'ts'}`,
          '\n'.repeat(line - 1) + code,
        ]),
    );
  assert.ok(examples.length > 1, 'no examples were found in the docs');
  return [...examples, ...Object.entries(others)].map(([name, code]) => {
    const path = join(app, 'examples', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, code);
    return path;
  });
}
