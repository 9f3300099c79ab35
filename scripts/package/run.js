import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';

// `npm run` passes its own project's settings down in npm_package_* and these, which an outside app would not have.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);

/** Runs a command quietly. If it fails, the error holds all that it printed. */
export function run(command, args, cwd = process.cwd(), moreEnv = {}) {
  const shell = process.platform === 'win32';
  const result = spawnSync(command, args, {
    cwd,
    env: { ...env, ...moreEnv },
    shell,
    encoding: 'utf8',
    maxBuffer: 1 << 26,
  });
  if (result.status !== 0) {
    throw new Error(
      `${command} ${args.join(' ')} failed in ${cwd}\n${result.error ?? result.stdout + result.stderr}`,
    );
  }
  return result;
}

/** Builds and packs the package into an empty folder, unless `QUOIN_TARBALL` names what this checkout has just packed. */
export function pack(folder) {
  if (process.env.QUOIN_TARBALL) return process.env.QUOIN_TARBALL;
  run('npm', ['pack', '--pack-destination', folder]);
  return resolve(folder, readdirSync(folder)[0]);
}

/** Runs one of this checkout's tools. */
export const runTool = (name, args, cwd) => run(resolve('node_modules/.bin', name), args, cwd);

/** Runs the `quoin` command that an app has installed. */
export const runQuoin = (args, app) => run(resolve(app, 'node_modules/.bin/quoin'), args, app);
