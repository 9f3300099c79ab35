// Real Gutenberg, as a black box. It is under the GPL: it is installed and run here, and never shipped.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { install } from './install.js';

const here = fileURLToPath(new URL('.', import.meta.url));

const entry = `
  export * from '@wordpress/blocks';
  export { parse as parseGrammar } from '@wordpress/block-serialization-default-parser';
  export { InnerBlocks, RichText, useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
  export { registerCoreBlocks } from '@wordpress/block-library';
  export { createElement, Fragment } from 'react';
`;

async function bundle() {
  const lock = readFileSync(join(here, 'package-lock.json'));
  const hash = createHash('sha256').update(entry).update(lock).digest('hex').slice(0, 12);
  const folder = join(here, 'node_modules', '.cache');
  const path = join(folder, `gutenberg-${hash}.js`);
  if (existsSync(path)) return path;

  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: { contents: entry, resolveDir: here },
    bundle: true,
    write: false,
    format: 'iife',
    globalName: 'gutenberg',
    minifyWhitespace: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  });
  mkdirSync(folder, { recursive: true });
  // Renamed into place, so that an interrupted run leaves no half of a bundle behind.
  writeFileSync(`${path}.${process.pid}`, outputFiles[0].contents);
  renameSync(`${path}.${process.pid}`, path);
  return path;
}

/**
 * Gives the exports of `@wordpress/blocks` with the core blocks registered, and what a `save` function needs.
 * Values belong to the jsdom window, so compare them as JSON. Call `close()` to let the process end.
 */
export async function loadGutenberg() {
  install(here);
  const filename = await bundle();
  const { JSDOM, VirtualConsole } = await import('jsdom');
  // A console with no listener: Gutenberg logs every invalid or migrated block at length.
  const dom = new JSDOM('<!doctype html>', {
    url: 'http://localhost/',
    runScripts: 'outside-only',
    virtualConsole: new VirtualConsole(),
  });
  const { window } = dom;
  Object.assign(window, {
    TextDecoder,
    TextEncoder,
    structuredClone,
    matchMedia: () => ({ matches: false, addListener() {}, addEventListener() {}, removeEventListener() {} }),
  });
  new Script(readFileSync(filename, 'utf8'), { filename }).runInContext(dom.getInternalVMContext());
  window.gutenberg.registerCoreBlocks();
  return { ...window.gutenberg, window, close: () => window.close() };
}
