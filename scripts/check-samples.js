// Compiles the kit's stories, and the samples that Storybook shows, against the source. Give story files to check a few.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { MANIFEST, writeFiles } from './package/app.js';
import { sourceEntries } from './source-alias.js';
import { findStoryFiles, readSamples } from './stories/samples.js';
import { exampleFor } from './stories/story-file.js';

const folder = 'node_modules/.cache/samples';
const paths = process.argv.length > 2 ? process.argv.slice(2) : findStoryFiles();

const samples = {};
for (const path of paths) {
  try {
    Object.assign(samples, await readSamples([path]));
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}

const config = {
  extends: resolve('tsconfig.json'),
  compilerOptions: {
    rootDir: resolve('.'),
    declaration: false,
    noUnusedLocals: true,
    noUnusedParameters: true,
    types: ['node', 'vite/client'],
    paths: Object.fromEntries(sourceEntries.map(([name, path]) => [name, [path]])),
  },
  include: [],
  files: [...Object.keys(samples), ...paths.filter((path) => !exampleFor(path)).map((path) => resolve(path))],
};
rmSync(folder, { recursive: true, force: true });
writeFiles(folder, { ...MANIFEST, ...samples, 'tsconfig.json': JSON.stringify(config) });

const tsc = ['node_modules/typescript-native/bin/tsc', '--project', folder];
if (spawnSync(process.execPath, tsc, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
if (!process.exitCode) console.log(`${Object.keys(samples).length} samples compile. They are in ${folder}.`);
