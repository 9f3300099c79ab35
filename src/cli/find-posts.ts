import { existsSync, realpathSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';

const options = {
  absolute: true,
  expandDirectories: false,
  ignore: '**/node_modules/**',
};

function expand(target: string): string[] {
  const found = statSync(target, { throwIfNoEntry: false });
  if (found?.isDirectory()) {
    const posts = globSync('**/*.{html,htm}', { ...options, cwd: target, caseSensitiveMatch: false });
    if (posts.length === 0) throw new Error(`The folder ${target} has no .html files.`);
    return posts.sort();
  }
  const pattern = target.replaceAll(sep, '/');
  if (found || !isDynamicPattern(pattern)) return [target];
  const matches = globSync(pattern, options);
  if (matches.length === 0) throw new Error(`No file matches ${target}.`);
  return matches.sort();
}

/** The files that some files, folders and globs stand for, each once. Windows's shells leave globs to the program. */
export function findPosts(targets: string[]): string[] {
  const paths = new Map<string, string>();
  for (const path of targets.flatMap(expand).map((one) => resolve(one))) {
    // Links may lead to one file in several ways. Its own name is the best.
    const real = existsSync(path) ? realpathSync(path) : path;
    if (!paths.has(real) || path === real) paths.set(real, path);
  }
  return [...paths.values()];
}
