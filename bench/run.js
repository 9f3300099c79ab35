// Measures Quoin, Gutenberg, BlockNote and a bare contenteditable side by side. docs/performance.md has the method.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { findChromium } from '../scripts/find-chromium.js';
import { buildSubject } from './build.js';
import { medians, Trial } from './measure.js';
import { generatePost, inGroup, withMarks, withTable } from './posts.js';
import { figuresTable, listTargets, show, table, targetsTable } from './report.js';
import { subjects } from './subjects.js';

const PARTS = ['once', 'tenfold', 'cases', 'leaks'];
const USAGE = `Usage: npm run bench -- [--post FILE] [--editors ${Object.keys(subjects)}] [--parts ${PARTS}] [--accessibility]`;

function readOptions() {
  const { values } = parseArgs({
    options: {
      post: { type: 'string' },
      editors: { type: 'string', default: Object.keys(subjects).join() },
      parts: { type: 'string', default: PARTS.join() },
      accessibility: { type: 'boolean', default: false },
    },
  });
  const [editors, parts] = [values.editors.split(','), values.parts.split(',')];
  const unknown =
    editors.find((name) => !Object.hasOwn(subjects, name)) ?? parts.find((name) => !PARTS.includes(name));
  if (unknown !== undefined) throw new Error(`There is no "${unknown}".`);
  return {
    ...values,
    editors,
    parts,
    markup: values.post ? readFileSync(values.post, 'utf8') : generatePost(),
  };
}

let options;
try {
  options = readOptions();
} catch ({ message }) {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}
const { editors, parts, markup, accessibility } = options;

// All are built first, so that nothing else runs while one is measured.
const folders = {};
for (const name of editors) {
  console.error(`Building ${subjects[name].title}…`);
  folders[name] = await buildSubject(name);
}

const launchOptions = await findChromium({ isForTests: false });
if (accessibility) launchOptions.args.push('--force-renderer-accessibility');
const browser = await chromium.launch(launchOptions);
const trials = editors.map((name) => new Trial(browser, subjects[name], folders[name]));
const quoin = trials[editors.indexOf('quoin')];

async function compare(title, source, { words, runs }) {
  const entrants = [];
  for (const trial of trials) entrants.push({ trial, post: await trial.prepare(source), starts: [] });
  // They take turns, so that a slow spell of the machine falls on all alike.
  for (let run = 1; run <= runs; run++) {
    console.error(`${title}: opening, ${run} of ${runs}…`);
    for (const { trial, post, starts } of entrants) starts.push(await trial.starting(post, source));
  }
  const columns = {};
  for (const { trial, post, starts } of entrants) {
    const { title: name } = trial.subject;
    console.error(`${title}: editing in ${name}…`);
    columns[name] = { ...medians(starts), ...(await trial.editing(post, { words, runs })) };
    if (trials.length > 1) console.error(figuresTable(title, { [name]: columns[name] }));
  }
  console.log(figuresTable(title, columns));
  return columns;
}

/** Typing where it is hardest, and where it is easiest. The bare field shows the browser's own share. */
async function compareCases() {
  const bare = trials[editors.indexOf('bare')];
  const cases = [
    ['In a post of three paragraphs', withMarks(''), { hasBare: true }],
    ['In a 30 × 30 table', withTable(markup), { hasBare: true }],
    ['In one group', inGroup(withMarks(markup))],
    ['In one group, ×10', inGroup(withMarks(markup, 10))],
    ['With the list view open', withMarks(markup), { hasListView: true }],
    ['With the list view open, ×10', withMarks(markup, 10), { hasListView: true }],
  ];
  const rows = [];
  for (const [name, post, options] of cases) {
    console.error(`${name}…`);
    const typed = await quoin?.typing(post, 6, options);
    const typedBare = options?.hasBare ? await bare?.typing(post, 6) : undefined;
    rows.push([name, ...[typed?.key, typed?.keyP95, typedBare?.key].map(show)]);
  }
  console.log(table([['A key, ms', 'Quoin, median', 'Quoin, p95', 'contenteditable, median'], ...rows]));
}

try {
  const mode = accessibility ? 'on' : 'off';
  console.log(
    `Chromium ${browser.version()}, accessibility ${mode}; ${cpus().length} × ${cpus()[0].model}\n`,
  );
  const once = parts.includes('once')
    ? await compare('The post', withMarks(markup), { words: 6, runs: 7 })
    : {};
  const tenfold = parts.includes('tenfold')
    ? await compare('The post ×10', withMarks(markup, 10), { words: 2, runs: 3 })
    : {};

  if (parts.includes('cases')) await compareCases();

  if (quoin && parts.includes('leaks')) {
    const { heap, nodes, listeners } = await quoin.leaking(withMarks(markup));
    const head = ['Quoin', 'JS heap, MB', 'DOM nodes', 'Listeners'];
    console.log(table([head, ['Growth over 50 mounts', heap.toFixed(2), String(nodes), String(listeners)]]));
  }

  const targets = listTargets(once, tenfold);
  if (targets.length > 0) console.log(targetsTable(targets));
  if (targets.some(([, value, limit]) => value > limit)) process.exitCode = 1;
} finally {
  await browser.close();
}
