import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readFences } from './read-docs.js';
import { runQuoin } from './run.js';

const PAGE = 'docs/tutorial.md';

/** Applies a diff as a reader would: the parts between `@@` lines have no line numbers, so each must fit one place. */
function applyDiff(text, diff, place) {
  return diff.split(/^@@\n/m).reduce((result, hunk) => {
    const [before, after] = [/^\+.*\n/gm, /^-.*\n/gm].map(
      (others) => `\n${hunk.replace(others, '').replace(/^./gm, '')}`,
    );
    const parts = `\n${result}`.split(before);
    assert.equal(parts.length - 1, 1, `${place}: these lines must be in the file once:${before}`);
    return parts.join(after).slice(1);
  }, text);
}

/**
 * Runs the tutorial's command and makes its changes, keeping a copy of the block as each section leaves it, for the
 * type check. Gives the folders of the sections that print a test.
 */
export function followTutorial(app) {
  const [command, ...fences] = readFences(PAGE);
  const args = /^npx quoin (create-block .*)/.exec(command.code)[1].split(' ');
  runQuoin(args, app);
  const folder = args[args.indexOf('--dir') + 1];
  const changes = fences.filter(({ language }) => language !== 'sh');
  const tested = new Set();

  for (const [index, { file, language, code, line, section }] of changes.entries()) {
    const place = `${PAGE}:${line}`;
    assert.ok(file, `${place}: put the name of its file before this code.`);
    const path = join(app, folder, file);
    writeFileSync(path, language === 'diff' ? applyDiff(readFileSync(path, 'utf8'), code, place) : code);

    const copy = section === changes.at(-1).section ? folder : `src/step-${section}`;
    if (file.includes('.test.')) tested.add(copy);
    if (copy !== folder && changes[index + 1].section !== section)
      cpSync(join(app, folder), join(app, copy), { recursive: true });
  }
  assert.ok(tested.has(folder), `${PAGE} must end with a test.`);
  return [...tested];
}
