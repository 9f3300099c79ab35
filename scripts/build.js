// Builds dist from the entries in package.json: a JavaScript module for each source module, types and stylesheets.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { buildCommonJs } from './build-commonjs.js';
import { buildJavaScript } from './build-javascript.js';
import { buildLocales } from './build-locales.js';
import { buildStylesheets } from './build-stylesheets.js';

rmSync('dist', { recursive: true, force: true });

await buildJavaScript('dist');
await buildCommonJs();
buildStylesheets('dist');
buildLocales();

// TypeScript checks that `import 'quoin/styles.css'` resolves to something.
writeFileSync('dist/stylesheet.d.ts', 'export {};\n');

await import('./make-pot.js');

const tsc = 'node_modules/typescript-native/bin/tsc';
const options = ['--noEmit', 'false', '--emitDeclarationOnly', '--outDir', 'dist'];
execFileSync(process.execPath, [tsc, ...options], { stdio: 'inherit' });
