// Has real Gutenberg judge the markup that Quoin reads and writes. See docs/conformance.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { checkCoverage, checkCreation, checkOlderForms, checkPost, checkShare } from './checks/index.js';
import { loadGutenberg } from './gutenberg.js';
import { createJudge, flatten } from './judge.js';
import { loadQuoin } from './quoin.js';
import { createReport } from './report.js';
import { checkSelf } from './self-check.js';

const usage = `Usage: node conformance/run.js [options]

  --only <text>   Only posts whose path holds the text. "new" gives the newly created blocks.
  --block <names> Only these types, such as core/image,core/cover, and the posts that have one.
  --edit <text>   Only edits whose name holds the text, such as colour or move.
  --all           Show every disagreement in full, and not one example of each cause.
  --notes         Also show where the two migrate a block differently, or only Gutenberg finds it valid.`;

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function readOptions() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  try {
    return parseArgs({
      options: { only: text, block: text, edit: text, all: flag, notes: flag, help: flag },
    }).values;
  } catch (error) {
    return refuse(`${error.message}\n\n${usage}`);
  }
}

function readPosts(folder, label) {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  const posts = paths
    .filter((path) => path.endsWith('.html'))
    .sort()
    .map((path) => ({ file: join(label, path), markup: readFileSync(join(folder, path), 'utf8') }));
  return posts.length ? posts : refuse(`There are no .html files in ${folder}.`);
}

const { only = '', block, edit = '', all, notes, help } = readOptions();
if (help) {
  console.log(usage);
  process.exit(0);
}

const { QUOIN_CORPUS } = process.env;
const corpus = QUOIN_CORPUS ? readPosts(resolve(QUOIN_CORPUS, 'markup'), 'markup') : [];
const own = readPosts(fileURLToPath(new URL('posts', import.meta.url)), 'posts').flatMap((post) => [
  post,
  { file: `${post.file} (BOM, CRLF)`, markup: `\ufeff${post.markup.replace(/\r?\n/g, '\r\n')}` },
]);
const posts = [...own, ...corpus].filter(({ file }) => file.includes(only));
const hasCreation = only === '' || only === 'new';
if (!posts.length && !hasCreation) refuse(`No post has "${only}" in its path.`);

const quoin = await loadQuoin();
const blocks = block?.split(',');
for (const name of blocks ?? [])
  if (!quoin.registry.getBlockType(name)) refuse(`The library has no block named "${name}".`);
const wp = await loadGutenberg();
const report = createReport();
let hasEdit = false;
const context = {
  ...quoin,
  judge: createJudge(wp, quoin.registry),
  report,
  includesBlock: (name) => !blocks || blocks.includes(name),
  includesEdit: (name) => name.includes(edit) && (hasEdit = true),
};

checkSelf(context);
const hasBlock = ({ markup }) =>
  flatten(context.judge.outline(markup)).some(({ name, type }) => blocks.includes(type ?? name));
const chosen = blocks ? posts.filter(hasBlock) : posts;
for (const post of chosen) checkPost(post, context);
if (hasCreation) checkCreation(context);
if (hasCreation) checkOlderForms(context);
// A part of the run says nothing of the whole.
if (!only && !edit) checkCoverage(context);
if (!only && !blocks) checkShare(context);
wp.close();
if (edit && !hasEdit) refuse(`No edit has "${edit}" in its name.`);

console.log(report.format({ isFull: all, hasNotes: notes }));
const judged = chosen.filter((post) => corpus.includes(post)).length;
console.log(
  QUOIN_CORPUS
    ? `Corpus: ${judged} of ${corpus.length} files judged.`
    : 'The corpus was SKIPPED, since QUOIN_CORPUS is not set. Only the posts in conformance/posts were judged.',
);
const { user, system } = process.cpuUsage();
console.log(`CPU time: ${Math.round((user + system) / 1e6)} s.`);
process.exitCode = report.failures.length ? 1 : 0;
