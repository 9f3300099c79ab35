import { statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';

// Links to folders are not followed, so a loop of them ends.
const options = {
  absolute: true,
  expandDirectories: false,
  followSymbolicLinks: false,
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
  return [...new Set(targets.flatMap(expand).map((path) => resolve(path)))];
}
