import assert from 'node:assert/strict';
import { join } from 'node:path';
import { writeFiles } from './app.js';
import { readFences } from './read-docs.js';
import { runTool } from './run.js';

/** Runs the files of the docs' first recipe as they are printed, in a folder of the app. The console must stay clean. */
export function followVitestRecipe(app) {
  const folder = join(app, 'recipe');
  const fences = readFences('docs/testing.md').filter(({ file, section }) => file && section === 1);
  writeFiles(folder, Object.fromEntries(fences.map(({ file, code }) => [file, code])));
  const { stdout, stderr } = runTool('vitest', ['run', '--root', folder], folder);
  assert.match(stdout, /post\.test\.tsx/);
  assert.equal(stderr, '');
}
