const ROWS = {
  open: 'Open, ms',
  key: 'A key, median ms',
  keyP95: 'A key, p95 ms',
  select: 'Select a block, ms',
  enter: 'Enter, ms',
  undo: 'Undo, ms',
  inserter: 'Open the inserter, ms',
  listView: 'Open the list view, ms',
  heap: 'JS heap, MB',
  parse: 'Parse, ms',
  serialize: 'Serialize, ms',
  size: 'JS on first load, kB gzipped',
};

export const show = (value) =>
  value === undefined ? '' : value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 });

export function table([head, ...rows]) {
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((row) => row[column].length)));
  const line = (cells) =>
    `| ${cells.map((cell, at) => (at ? cell.padStart(widths[at]) : cell.padEnd(widths[at]))).join(' | ')} |`;
  const rule = widths.map((width, at) => '-'.repeat(width - 1) + (at ? ':' : '-'));
  return `${[head, rule, ...rows].map(line).join('\n')}\n`;
}

/** `columns` holds the figures of each editor or case, by its title. */
export function figuresTable(title, columns) {
  const all = Object.values(columns);
  const rows = Object.entries(ROWS).filter(([key]) => all.some((figures) => key in figures));
  return table([
    [title, ...Object.keys(columns)],
    ...rows.map(([key, label]) => [label, ...all.map((figures) => show(figures[key]))]),
  ]);
}

/** Each target whose figures were measured, as `[name, ours, limit]`. */
export function listTargets(once, tenfold) {
  const { Quoin: ours = {}, Gutenberg: gutenberg = {}, BlockNote: blockNote = {} } = once;
  const long = tenfold.Quoin ?? {};
  return [
    ["A key: 1/8 of Gutenberg's", ours.key, gutenberg.key / 8],
    ["A key: BlockNote's", ours.key, blockNote.key],
    ['A key, post ×10: twice our own', long.key, 2 * ours.key],
    ["Open: 0.15 of Gutenberg's", ours.open, 0.15 * gutenberg.open],
    ["Open: BlockNote's", ours.open, blockNote.open],
    ['Open, post ×10: ten times our own', long.open, 10 * ours.open],
    ['Heap, post ×10: ten times our own', long.heap, 10 * ours.heap],
    ["Heap: 1/5 of Gutenberg's", ours.heap, gutenberg.heap / 5],
    ["Parse: 1/8 of Gutenberg's", ours.parse, gutenberg.parse / 8],
    ['First load: 300 kB', ours.size, 300],
  ].filter(([, value, limit]) => value >= 0 && limit >= 0);
}

export const targetsTable = (targets) =>
  table([
    ['Target', 'Quoin', 'Limit', 'Met'],
    ...targets.map(([name, value, limit]) => [name, show(value), show(limit), value <= limit ? 'yes' : 'NO']),
  ]);
