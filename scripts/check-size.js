// Measures the JavaScript that an import adds to an app's first load, minified and gzipped, React left out. Needs a
// built dist.
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';

const from = (entry, names) => `export ${names} from ${JSON.stringify(resolve('dist', entry, 'index.js'))};`;
const ofKit = (names, budget) => [names, from('.', names), budget];

const budgets = [
  ofKit('{ BaseControl }', 2),
  ofKit('{ NavigableMenu }', 5),
  ofKit('{ FocalPointPicker }', 8),
  ofKit('{ Toolbar, ToolbarGroup, ToolbarButton }', 16),
  ofKit('{ DropdownMenu }', 44),
  ofKit('*', 95),
  [
    '{ Editor, registerCoreBlocks }',
    from('editor', '{ Editor }') + from('library', '{ registerCoreBlocks }'),
    335,
  ],
];

async function kilobytes(app) {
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
  const sum = (chunks) => chunks.reduce((total, { code }) => total + gzipSync(code).length / 1000, 0);
  return [sum([...first]), sum(output.filter((chunk) => !first.has(chunk)))];
}

for (const [name, app, budget] of budgets) {
  const [size, later] = await kilobytes(app);
  const notes = [later > 0 && `(${later.toFixed(1)} kB more on demand)`, size > budget && 'OVER BUDGET'];
  const line = `${size.toFixed(1).padStart(6)} kB of ${String(budget).padStart(3)}`;
  console.log([line, name, ...notes.filter(Boolean)].join('  '));
  if (size > budget) process.exitCode = 1;
}
