// Prints the table of sizes in docs/performance.md, and fails if one is over its budget. Needs a built dist.
// With --peers, it also measures the same widgets in React Aria Components, Base UI and Radix.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSubject } from '../bench/build.js';
import { table } from '../bench/report.js';
import { kilobytes, measureImport } from './measure-imports.js';

const PEERS = { 'React Aria': 'react-aria-components', 'Base UI': '@base-ui/react', Radix: 'radix-ui' };

/** What is imported, its budget in kB, and what each peer needs for the same widget. */
const KIT = [
  ['BaseControl', 2],
  ['NavigableMenu', 5],
  ['Toolbar, ToolbarGroup, ToolbarButton', 8, 'Toolbar, Group, Button', 'Toolbar', 'Toolbar'],
  ['FocalPointPicker', 10],
  [
    'DataTable',
    31,
    'Table, TableHeader, TableBody, Column, Row, Cell, Checkbox, ResizableTableContainer, ColumnResizer, Virtualizer, TableLayout',
  ],
  [
    'DatePicker',
    39,
    'DatePicker, Label, Group, DateInput, DateSegment, Button, Popover, Dialog, Calendar, Heading, CalendarGrid, CalendarCell',
  ],
  ['DropdownMenu', 44, 'MenuTrigger, Button, Popover, Menu, MenuItem', 'Menu', 'DropdownMenu'],
  ['*', 145, '*', '*', '*'],
];
/** Budgets that are missed, for the reasons in docs/performance.md. These limits keep the misses from growing. */
const MISSED = { BaseControl: 2.2, Editor: 355 };
const EDITOR_BUDGET = 350;

/** The benchmark's own page, so that the two figures agree. Its first load is the scripts that its HTML names. */
async function measureEditor() {
  const site = await buildSubject('quoin');
  const html = readFileSync(join(site, 'index.html'), 'utf8');
  const scripts = readdirSync(join(site, 'assets')).filter(
    (name) => name.endsWith('.js') && !name.includes('react-itself'),
  );
  const weigh = (isFirst) =>
    kilobytes(
      scripts
        .filter((name) => html.includes(name) === isFirst)
        .map((name) => readFileSync(join(site, 'assets', name))),
    );
  return [weigh(true), weigh(false)];
}

function check(name, size, budget) {
  if (size <= budget) return;
  console.error(`Over budget: ${name} is ${size.toFixed(2)} kB, of ${budget}.`);
  process.exitCode = 1;
}

const { values } = parseArgs({ options: { peers: { type: 'boolean' } } });
const peers = values.peers ? Object.entries(PEERS) : [];
const show = (sizes) => sizes.map((size) => size.toFixed(1)).join(' / ');
const showBudget = (size, budget) => (size > budget ? `${budget}, **missed**` : String(budget));

const rows = [['kB, by Vite / by esbuild', 'Budget', 'Quoin', ...peers.map(([name]) => name)]];
for (const [names, budget, ...theirs] of KIT) {
  const title = names === '*' ? 'The whole kit' : names.replace(/\w+/g, '`$&`');
  const sizes = await measureImport(names, 'quoin');
  const most = Math.max(...sizes);
  check(title, most, MISSED[names] ?? budget);
  const row = [title, showBudget(most, budget), show(sizes)];
  for (const [at, [, from]] of peers.entries())
    row.push(theirs[at] ? show(await measureImport(theirs[at], from)) : '');
  rows.push(row);
}
const [first, later] = await measureEditor();
check('the editor', first, MISSED.Editor);
rows.push([
  '`Editor`, `registerCoreBlocks`',
  showBudget(first, EDITOR_BUDGET),
  show([first]),
  ...peers.map(() => ''),
]);
console.log(`${table(rows)}\nThe editor has ${later.toFixed(0)} kB more, in chunks.`);
