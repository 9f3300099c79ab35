import { mkdirSync, openSync, closeSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { terminalText } from '../audit/reporters/escape.js';
import { decodeMarkup } from '../blocks/decode.js';
import { checkSize } from '../blocks/limits.js';
import { EncodingError, nameEncoding } from '../blocks/text-decoder.js';
import { createTheme, type Theme } from '../blocks/theme/index.js';
import { UsageError } from './subcommand.js';

const causes: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder, not a file.',
  EACCES: 'Permission is denied.',
};

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return causes[code] ?? message;
}

export function readBytes(path: string): Uint8Array {
  checkSize(statSync(path).size);
  return readFileSync(path);
}

export const readText = (path: string) => decodeMarkup(readBytes(path));

export const encodingFlag = { encoding: { type: 'string' } } as const;

export const encodingHelp =
  '  --encoding NAME   The encoding of posts, such as windows-1251 or shift_jis. Default: it is detected.';

export function checkEncoding(label: string | undefined): void {
  try {
    if (label !== undefined) nameEncoding(label);
  } catch (error) {
    throw new UsageError(`--encoding: ${causeOf(error)}`);
  }
}

/** For an encoding that was told from the text alone. */
export const warnOfGuess = (encoding: string, remedy: string) =>
  encoding.startsWith('utf-')
    ? undefined
    : `It is not UTF-8, so it is read as ${encoding.replace(/^w/, 'W')}. If letters look wrong, ${remedy}.`;

export function decodePost(bytes: Uint8Array, label: string | undefined): { text: string; warning?: string } {
  try {
    const { text, encoding } = decodeMarkup(bytes, label);
    return { text, warning: label ? undefined : warnOfGuess(encoding, 'name its encoding with --encoding') };
  } catch (error) {
    if (!(error instanceof EncodingError) || label) throw error;
    throw new Error(`${error.message} To name its encoding, use --encoding.`, { cause: error });
  }
}

export const EMPTY_WARNING = 'The post is empty.';

export const nameOf = (path: string) => (path === '-' ? '<stdin>' : path);

/** Names the file in whatever goes wrong with it. */
export async function about<Result>(path: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw new Error(terminalText(`${nameOf(path)}: ${causeOf(error)}`), { cause: error });
  }
}

export function parseTheme(text: string): Theme {
  if (!text.trim()) throw new Error('It is empty.');
  try {
    return createTheme(JSON.parse(text.replace(/^\ufeff/, '')) as object);
  } catch (error) {
    const { message } = error as Error;
    if (!(error instanceof SyntaxError))
      throw new Error(message.replace(/^theme\.json: /, ''), { cause: error });
    const position = /at position (\d+)/.exec(message)?.[1];
    const line = position ? ` on line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new Error(`It is not valid JSON${line}. ${message}`, { cause: error });
  }
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  return Boolean(first?.isFile() && first.ino === second?.ino && first.dev === second.dev);
}

export function refuseOverwrite(output: string | undefined, inputs: (string | undefined)[]): void {
  if (output && inputs.some((input) => input && isSameFile(input, output)))
    throw new UsageError(`--output would overwrite ${output}, which is being read. Choose another file.`);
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
