import { mkdirSync, openSync, closeSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { decodeMarkup } from '../blocks/decode.js';
import { checkSize } from '../blocks/limits.js';

const causes: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder, not a file.',
  EACCES: 'Permission is denied.',
};

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return causes[code] ?? message;
}

/** Reads UTF-8, UTF-16 or Windows-1252. */
export function readText(path: string): ReturnType<typeof decodeMarkup> {
  checkSize(statSync(path).size);
  return decodeMarkup(readFileSync(path));
}

/** Gives a way to write to the file, or with none to stdout. It fails now, and not after a long run. */
export function openOutput(path: string | undefined): (text: string) => void {
  if (path === undefined || path === '-') return (text) => void process.stdout.write(text);
  try {
    mkdirSync(dirname(path), { recursive: true });
    closeSync(openSync(path, 'a'));
  } catch (error) {
    throw new Error(`Cannot write to ${path}. ${causeOf(error)}`, { cause: error });
  }
  return (text) => writeFileSync(path, text);
}
