import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'rolldown';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { audit } from '../support/quoin.js';

// A clean report proves nothing about a widget that the audit never reached. So each has a second page where
// some of its keys are swallowed, which must be flagged: [the start of those keys' names, the rule].
const arrows = (rule) => ['Arrow', rule];
const escape = ['Escape', 'escape-does-not-close'];
const tab = ['Tab', 'keyboard-trap'];

const inBoth = {
  toolbar: arrows('toolbar-keys'),
  tabs: arrows('tabs-keys'),
  'tabs-manual': arrows('tabs-keys'),
  'tabs-vertical': arrows('tabs-keys'),
  menu: arrows('menu-keys'),
  'radio-group': arrows('radio-group-keys'),
  'toggle-groups': arrows('radio-group-keys'),
  slider: arrows('slider-keys'),
  'slider-range': arrows('slider-keys'),
  select: escape,
  dialog: escape,
  'alert-dialog': escape,
  popover: escape,
  tooltip: tab,
};

const libraries = {
  radix: {
    ...inBoth,
    'toolbar-rtl': arrows('toolbar-keys'),
    menubar: arrows('menu-keys'),
    'form-controls': tab,
  },
  'react-aria': {
    ...inBoth,
    combobox: arrows('combobox-keys'),
    listbox: arrows('listbox-keys'),
    'grid-list': arrows('grid-keys'),
    table: arrows('grid-keys'),
    tree: arrows('tree-keys'),
    'tag-group': arrows('grid-keys'),
    'number-field': tab,
    'search-field': tab,
    'date-picker': arrows('grid-keys'),
  },
};

const sources = join(import.meta.dirname, 'peers');
let directory, pages;

function writePage(library, widget, broken = '') {
  const file = join(directory, `${library}.${widget}${broken && '.broken'}.html`);
  writeFileSync(
    file,
    `<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <title>${widget}</title>
      <link rel="stylesheet" href="page.css" />
      <main data-widget="${widget}" data-broken="${broken}"></main>
      <script src="${library}.js"></script>
    </html>`,
  );
  return file;
}

beforeAll(async () => {
  directory = mkdtempSync(join(tmpdir(), 'quoin-peers-'));
  copyFileSync(join(sources, 'page.css'), join(directory, 'page.css'));
  const files = [];
  for (const [library, widgets] of Object.entries(libraries)) {
    await build({
      input: join(sources, `${library}.tsx`),
      transform: { jsx: 'react-jsx', define: { 'process.env.NODE_ENV': '"production"' } },
      logLevel: 'silent',
      output: { file: join(directory, `${library}.js`), format: 'iife', minify: true },
    });
    for (const [widget, [keys]] of Object.entries(widgets)) {
      files.push(writePage(library, widget), writePage(library, widget, keys));
    }
  }
  // Most of the time goes in waiting on keys that do nothing, so more pages than cores can be open.
  ({ pages } = await audit([...files, '--workers', '4']));
}, 600_000);

afterAll(() => rmSync(directory, { recursive: true }));

function keyboardFindings(name) {
  const { error, findings } = pages.find(({ url }) => url.endsWith(`/${name}.html`));
  expect(error).toBeUndefined();
  return findings.filter(({ source }) => source === 'keyboard');
}

describe.each(Object.keys(libraries))('%s', (library) => {
  describe.each(Object.entries(libraries[library]))('%s', (widget, [keys, rule]) => {
    test('has no keyboard finding', () => {
      expect(keyboardFindings(`${library}.${widget}`)).toEqual([]);
    });

    test(`is flagged as ${rule} without its ${keys} keys`, () => {
      expect(keyboardFindings(`${library}.${widget}.broken`).map((finding) => finding.rule)).toContain(rule);
    });
  });
});
