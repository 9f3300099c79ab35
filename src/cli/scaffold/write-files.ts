import {
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  rmdirSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { terminalText } from '../../audit/reporters/escape.js';
import { causeOf } from '../files.js';

/** A link counts, even one that leads nowhere. What cannot be looked at is left for the write to report. */
function exists(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The nearest part of the path that exists, then each folder to make in it. */
function trace(folder: string): [string, ...string[]] {
  return exists(folder) || dirname(folder) === folder ? [folder] : [...trace(dirname(folder)), folder];
}

/** Says what stands in the way of these files, or gives nothing. */
export function findObstacle(folder: string, names: readonly string[]): string | undefined {
  const [nearest] = trace(folder);
  if (exists(nearest) && !isFolder(nearest)) return terminalText(`${nearest} exists, and is not a folder.`);
  const taken = names.filter((name) => exists(join(folder, name)));
  return taken.length > 0 ? terminalText(`${folder} already has ${taken.join(', ')}.`) : undefined;
}

/** Writes all the files or none, and never over anything. */
export function writeFiles(folder: string, files: Record<string, string>): void {
  const undo: (() => void)[] = [];
  try {
    for (const missing of trace(folder).slice(1)) {
      mkdirSync(missing);
      undo.unshift(() => rmdirSync(missing));
    }
    for (const [name, text] of Object.entries(files)) {
      const path = join(folder, name);
      // `wx` refuses a file or a link, even one that has appeared since the folder was looked at.
      const file = openSync(path, 'wx');
      undo.unshift(() => unlinkSync(path));
      try {
        writeFileSync(file, text);
      } finally {
        closeSync(file);
      }
    }
  } catch (error) {
    for (const step of undo) step();
    const message = `Cannot write in ${folder}, so nothing was written. ${causeOf(error)}`;
    throw new Error(terminalText(message), { cause: error });
  }
}
