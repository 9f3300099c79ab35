// Measures the JavaScript that one import adds to an app, minified and gzipped, React left out. Needs a built dist.
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';

const budgets = [
  ['{ BaseControl }', 2],
  ['{ NavigableMenu }', 5],
  ['{ FocalPointPicker }', 8],
  ['{ Toolbar, ToolbarGroup, ToolbarButton }', 16],
  ['{ DropdownMenu }', 44],
  ['*', 95],
];

async function kilobytes(names) {
  const { output } = await build({
    input: 'app',
    plugins: [
      {
        name: 'app',
        resolveId: (id) => (id === 'app' ? id : null),
        load: (id) =>
          id === 'app' ? `export ${names} from ${JSON.stringify(resolve('dist/index.js'))};` : null,
      },
    ],
    external: /^react(-dom)?(\/|$)/,
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    checks: { moduleLevelDirective: false },
    output: { minify: true, comments: false },
    write: false,
  });
  return gzipSync(output.map((chunk) => chunk.code).join('')).length / 1000;
}

for (const [names, budget] of budgets) {
  const size = await kilobytes(names);
  const over = size > budget;
  console.log(
    `${size.toFixed(1).padStart(6)} kB of ${String(budget).padStart(2)}  ${names}${over ? '  OVER BUDGET' : ''}`,
  );
  if (over) process.exitCode = 1;
}
