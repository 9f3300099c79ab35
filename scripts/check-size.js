// Measures the JavaScript that an import adds to an app's first load, minified and gzipped, React left out. Needs a
// built dist.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';
import { buildSubject } from '../bench/build.js';

const kitBudgets = [
  ['{ BaseControl }', 2],
  ['{ NavigableMenu }', 5],
  ['{ FocalPointPicker }', 11],
  ['{ Toolbar, ToolbarGroup, ToolbarButton }', 10],
  ['{ DropdownMenu }', 44],
  ['*', 100],
];

const kilobytes = (code) => gzipSync(code).length / 1000;
const sum = (codes) => codes.reduce((total, code) => total + kilobytes(code), 0);

async function measureKit(names) {
  const app = `export ${names} from ${JSON.stringify(resolve('dist/index.js'))};`;
  const { output } = await build({
    input: 'app',
    plugins: [
      {
        name: 'app',
        resolveId: (id) => (id === 'app' ? id : null),
        load: (id) => (id === 'app' ? app : null),
      },
    ],
    external: /^react(-dom)?(\/|$)/,
    // As in an app, whose entry has no exports to keep to.
    preserveEntrySignatures: 'allow-extension',
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    checks: { moduleLevelDirective: false },
    output: { minify: true, comments: false },
    write: false,
  });
  const first = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of first)
    for (const chunk of output) if (imports.includes(chunk.fileName)) first.add(chunk);
  return sum([...first].map(({ code }) => code));
}

/** The benchmark's own page, so that the two figures agree. Its first load is the scripts that its HTML names. */
async function measureEditor() {
  const site = await buildSubject('quoin');
  const html = readFileSync(join(site, 'index.html'), 'utf8');
  const scripts = readdirSync(join(site, 'assets')).filter(
    (name) => name.endsWith('.js') && !name.includes('react-itself'),
  );
  const weigh = (isFirst) =>
    sum(
      scripts
        .filter((name) => html.includes(name) === isFirst)
        .map((name) => readFileSync(join(site, 'assets', name))),
    );
  return [weigh(true), weigh(false)];
}

function report(name, size, budget) {
  console.log(
    `${size.toFixed(1).padStart(6)} kB of ${String(budget).padStart(3)}  ${name}${size > budget ? '  OVER BUDGET' : ''}`,
  );
  if (size > budget) process.exitCode = 1;
}

for (const [names, budget] of kitBudgets) report(names, await measureKit(names), budget);
const [first, later] = await measureEditor();
report(`{ Editor, registerCoreBlocks }  (${later.toFixed(1)} kB more on demand)`, first, 350);
