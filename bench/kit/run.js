// Measures the kit beside React Aria Components, Base UI and Radix. docs/performance.md has the method.
//
// Each file in components/ exports a React component under the name of each library that has the widget (see
// LIBRARIES), and `scenarios`: functions that are each given a new page, through driver.js. The file is also read in
// Node, without the libraries, so it uses them only inside functions. The peers' looks are in peers.css.
// `Bare` is no peer: it is the same elements in React with no library, which is the least that they can cost.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { findChromium } from '../../scripts/find-chromium.js';
import { medians } from '../measure.js';
import { show, table } from '../report.js';
import { buildPage, buildQuoin, readComponent } from './build.js';
import { play } from './driver.js';

const LIBRARIES = {
  Quoin: 'Quoin',
  ReactAria: 'React Aria',
  BaseUi: 'Base UI',
  Radix: 'Radix',
  Bare: 'Bare elements',
};
/** Quoin's share of the fastest peer's time. */
const TARGET = 0.5;
const COMPONENTS = readdirSync('bench/kit/components').map((file) => basename(file, '.jsx'));
const USAGE = `Usage: npm run bench:kit -- [${COMPONENTS.join(' ')}] [--runs 3] [--libraries ${Object.keys(LIBRARIES)}]`;

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: 'string', default: '3' },
      libraries: { type: 'string', default: Object.keys(LIBRARIES).join() },
    },
  });
  const libraries = values.libraries.split(',');
  const unknown =
    positionals.find((name) => !COMPONENTS.includes(name)) ??
    libraries.find((name) => !Object.hasOwn(LIBRARIES, name));
  if (unknown !== undefined) throw new Error(`There is no "${unknown}".`);
  if (!/^[1-9]\d*$/.test(values.runs)) throw new Error(`"${values.runs}" is no number of runs.`);
  return {
    components: positionals.length > 0 ? positionals : COMPONENTS,
    libraries,
    runs: Number(values.runs),
  };
}

let options;
try {
  options = readOptions();
} catch ({ message }) {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}
const { components, libraries, runs } = options;

// All are built first, so that nothing else runs while one is measured.
console.error('Building…');
await buildQuoin();
const contests = [];
for (const component of components) {
  const exported = await readComponent(component);
  const entrants = [];
  for (const library of libraries.filter((name) => name in exported))
    entrants.push({ library, folder: await buildPage(component, library) });
  contests.push(...exported.scenarios.map((scenario) => ({ component, scenario, entrants })));
}

/** A row for each action of a scenario. */
async function compare(browser, { component, scenario, entrants }) {
  const samples = Object.fromEntries(entrants.map(({ library }) => [library, []]));
  // They take turns, so that a slow spell of the machine falls on all alike.
  for (let run = 1; run <= runs; run++) {
    console.error(`${component}: run ${run} of ${runs}…`);
    for (const { library, folder } of entrants) {
      const costs = await play(browser, folder, scenario).catch((cause) => {
        throw new Error(`${LIBRARIES[library]} failed in ${component}: ${cause.message}`, { cause });
      });
      samples[library].push(costs);
    }
  }
  const columns = Object.entries(samples).map(([library, all]) => [library, medians(all)]);
  return Object.keys(columns[0]?.[1] ?? {}).map((action) => {
    const costs = Object.fromEntries(columns.map(([library, figures]) => [library, figures[action]]));
    const { Quoin: ours, Bare: _floor, ...peers } = costs;
    return { action, costs, ratio: ours / Math.min(...Object.values(peers)) };
  });
}

const browser = await chromium.launch(await findChromium({ isForTests: false }));
const rows = [];
const failures = [];
try {
  for (const contest of contests)
    await compare(browser, contest).then(
      (found) => rows.push(...found),
      // The others are still worth their minutes.
      ({ message }) => failures.push(message),
    );
} finally {
  const ratios = rows.map(({ ratio }) => ratio).filter((ratio) => ratio > 0);
  const upTo = (most) => ratios.filter((ratio) => ratio <= most).length;
  console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0].model}, median of ${runs}.`);
  console.log(
    `Of ${ratios.length} actions, Quoin is the fastest in ${upTo(1)}, and meets the target in ${upTo(TARGET)}.\n`,
  );
  console.log(
    table([
      ['Main thread, ms', ...libraries.map((name) => LIBRARIES[name]), 'Quoin ÷ fastest peer'],
      ...rows.map(({ action, costs, ratio }) => [
        action,
        ...libraries.map((library) => show(costs[library])),
        ratio > 0 ? ratio.toFixed(2) : '',
      ]),
    ]),
  );
  await browser.close();
}
for (const failure of failures) console.error(failure);
if (failures.length > 0) process.exitCode = 1;
