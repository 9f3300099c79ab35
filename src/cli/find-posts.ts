import { readdirSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';

const isFolder = (path: string) => statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;

const byName = (a: { name: string }, b: { name: string }) => (a.name < b.name ? -1 : 1);

const entriesOf = (folder: string) => readdirSync(folder || '.', { withFileTypes: true }).sort(byName);

function expandBraces(pattern: string): string[] {
  const [, before, choices, after] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/s.exec(pattern) ?? [];
  return choices ? choices.split(',').flatMap((choice) => expandBraces(before + choice + after)) : [pattern];
}

function toRegExp(segment: string): RegExp {
  const source = segment.replace(/\[!?[\w-]+\]|\*+|[^\w]/gu, (token) => {
    if (token.startsWith('*')) return '.*';
    if (token === '?') return '.';
    return token.startsWith('[') && token.length > 1
      ? token.replace('[!', '[^')
      : token.replace(/[$()+.[\\\]^{|}]/, '\\$&');
  });
  // As in a shell, a wildcard does not match a leading dot.
  return new RegExp(`^${segment.startsWith('.') ? '' : '(?!\\.)'}${source}$`, 'su');
}

/** Links to folders are not followed by `**`, so a loop of them ends. */
function walk(path: string, [segment, ...rest]: string[]): string[] {
  if (segment === undefined) return statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
  if (!isFolder(path || '.')) return [];
  if (segment === '**') {
    const folders = entriesOf(path).filter(
      (entry) => entry.isDirectory() && !entry.name.startsWith('.') && entry.name !== 'node_modules',
    );
    return [
      ...walk(path, rest.length ? rest : ['*']),
      ...folders.flatMap(({ name }) => walk(join(path, name), [segment, ...rest])),
    ];
  }
  if (!/[*?[]/.test(segment)) return walk(join(path, segment), rest);
  const pattern = toRegExp(segment);
  return entriesOf(path).flatMap(({ name }) => (pattern.test(name) ? walk(join(path, name), rest) : []));
}

function expand(target: string): string[] {
  if (isFolder(target)) {
    const posts = walk(target, ['**']).filter((path) => /\.html?$/i.test(path));
    if (posts.length === 0) throw new Error(`The folder ${target} has no .html files.`);
    return posts;
  }
  if (!/[*?[{]/.test(target) || statSync(target, { throwIfNoEntry: false })) return [target];
  const matches = expandBraces(target.replaceAll(sep, '/')).flatMap((pattern) => {
    const root = /^(?:[a-z]:)?\//i.exec(pattern)?.[0] ?? '';
    return walk(root, pattern.slice(root.length).split('/').filter(Boolean));
  });
  if (matches.length === 0) throw new Error(`No file matches ${target}.`);
  return matches;
}

/** The files that some files, folders and globs stand for, each once. Windows's shells leave globs to the program. */
export function findPosts(targets: string[]): string[] {
  return [...new Set(targets.flatMap(expand).map((path) => resolve(path)))];
}
