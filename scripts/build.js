// Builds dist from the entries in package.json: a JavaScript module for each source module, types and stylesheets.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundle, Features } from 'lightningcss';
import { build } from 'rolldown';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const targets = Object.values(exports).flatMap((entry) => entry.default ?? []);
const sourceOf = (target) => target.replace('./dist/', 'src/').replace(/\.js$/, '.ts');

rmSync('dist', { recursive: true, force: true });

// Modules stay apart, so that a bundler can drop the unused ones and each keeps its own 'use client'.
await build({
  input: targets.filter((target) => target.endsWith('.js')).map(sourceOf),
  external: (id) => /^[@a-z]/.test(id) && !/^(src\/|[a-z]:)/i.test(id),
  // Any other platform would fix process.env.NODE_ENV here, which is for the app's bundler to do.
  platform: 'neutral',
  checks: { moduleLevelDirective: false },
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
});

for (const target of targets.filter((name) => name.endsWith('.css'))) {
  const { code } = bundle({
    filename: sourceOf(target),
    exclude: Features.LightDark | Features.LogicalProperties,
  });
  writeFileSync(target, code);
}
// TypeScript checks that `import 'quoin/styles.css'` resolves to something.
writeFileSync('dist/stylesheet.d.ts', 'export {};\n');

await import('./make-pot.js');

const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
const options = ['--noEmit', 'false', '--emitDeclarationOnly', '--outDir', 'dist'];
execFileSync(process.execPath, [tsc, ...options], { stdio: 'inherit' });
