import { chmodSync, readFileSync } from 'node:fs';
import { build } from 'rolldown';

const { exports, bin } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The files in dist that package.json names. */
export const targets = [...Object.values(exports).flatMap((entry) => entry.default ?? []), `./${bin.quoin}`];
export const sourceOf = (target) => target.replace('./dist/', 'src/').replace(/\.js$/, '.ts');

export async function buildJavaScript(dir) {
  // Modules stay apart, so that a bundler can drop the unused ones and each keeps its own 'use client'.
  await build({
    input: targets.filter((target) => target.endsWith('.js')).map(sourceOf),
    external: (id) => /^[@a-z]/.test(id) && !/^(src\/|[a-z]:[\\/])/i.test(id),
    // Any other platform would fix process.env.NODE_ENV here, which is for the app's bundler to do.
    platform: 'neutral',
    checks: { moduleLevelDirective: false },
    output: { dir, preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
  });
  chmodSync(`${dir}/cli/main.js`, 0o755);

  // The keyboard pass runs inside the audited page, so it is one script with no imports.
  await build({
    input: 'src/audit/page/main.ts',
    output: { file: `${dir}/audit/page-script.js`, format: 'iife' },
  });
}
