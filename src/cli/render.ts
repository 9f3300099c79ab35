import { statSync } from 'node:fs';
import { parse as parsePath } from 'node:path';
import { parseArgs } from 'node:util';
import { terminalText } from '../audit/reporters/escape.js';
import { decodeMarkup } from '../blocks/decode.js';
import { findProblems } from '../blocks/grammar/problems.js';
import { checkSize } from '../blocks/limits.js';
import { createRegistry } from '../blocks/registry.js';
import { createTheme, type Theme } from '../blocks/theme/index.js';
import { causeOf, openOutput, readText } from './files.js';
import { findOmissions } from './omissions.js';
import { PLAIN_THEME, writePage } from './page.js';
import { UsageError } from './subcommand.js';

export const help = `Usage: quoin render <post.html> [options]

Turns block markup into HTML for readers. With - as the file, reads standard input.

  --theme FILE      A theme.json, whose stylesheet is put before the post.
  --theme-url URL   Where readers find the theme's folder, for its file:./ fonts and pictures.
  --page            Write a whole document, with all its styles.
  --title TEXT      The document's title. Default: the file's name.
  --lang TAG        The document's language. Default: en.
  --no-sanitize     Keep scripts, frames and forms. Only for markup that you trust.
  -o, --output FILE Write here, as UTF-8. Default: standard output.

Exit code: 0 rendered, perhaps with warnings; 2 not rendered.
`;

const flags = {
  theme: { type: 'string' },
  'theme-url': { type: 'string' },
  page: { type: 'boolean' },
  title: { type: 'string' },
  lang: { type: 'string', default: 'en' },
  'no-sanitize': { type: 'boolean' },
  output: { type: 'string', short: 'o' },
} as const;

const nameOf = (path: string) => (path === '-' ? '<stdin>' : path);

function warn(place: string, message: string): void {
  process.stderr.write(`${terminalText(`${place}: warning: ${message}`)}\n`);
}

/** Names the file in whatever goes wrong with it. */
async function about<Result>(path: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw new Error(terminalText(`${nameOf(path)}: ${causeOf(error)}`), { cause: error });
  }
}

async function readStandardInput() {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return decodeMarkup(Buffer.concat(chunks));
}

async function read(path: string): Promise<string> {
  const { text, encoding } = path === '-' ? await readStandardInput() : readText(path);
  if (encoding === 'windows-1252')
    warn(
      nameOf(path),
      'It is not UTF-8, so it is read as Windows-1252. If letters look wrong, save it as UTF-8.',
    );
  return text.replace(/^\ufeff/, '');
}

async function readTheme(path: string): Promise<Theme> {
  const text = await read(path);
  try {
    return createTheme(JSON.parse(text) as object);
  } catch (error) {
    const { message } = error as Error;
    if (!(error instanceof SyntaxError))
      throw new Error(message.replace(/^theme\.json: /, ''), { cause: error });
    const position = /at position (\d+)/.exec(message)?.[1];
    const line = position ? ` on line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new Error(`It is not valid JSON${line}. ${message}`, { cause: error });
  }
}

function checkLanguage(lang: string): void {
  try {
    new Intl.Locale(lang);
  } catch {
    throw new UsageError(`--lang must be a language tag such as en or pt-BR, not "${lang}".`);
  }
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  return Boolean(first?.isFile() && first.ino === second?.ino && first.dev === second.dev);
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: flags, allowPositionals: true });
  const { theme: themePath, output, page, lang } = values;
  const [path] = positionals;
  if (path === undefined || positionals.length > 1)
    throw new UsageError('Give one file of block markup, or - for standard input.');
  if (path === '-' && themePath === '-') throw new UsageError('Only one file can be standard input.');
  if (output && [path, themePath].some((input) => input && isSameFile(input, output)))
    throw new UsageError(`--output would overwrite ${output}, which is being read. Choose another file.`);
  checkLanguage(lang);

  const ownTheme = themePath === undefined ? undefined : await about(themePath, () => readTheme(themePath));
  const theme = ownTheme ?? (page ? createTheme(PLAIN_THEME) : undefined);
  const markup = await about(path, () => read(path));
  const sanitize = !values['no-sanitize'];

  // The library brings React with it, which the help and a faulty file need not wait for.
  const { registerCoreBlocks } = await import('../library/register.js');
  const registry = createRegistry();
  registerCoreBlocks(registry);

  let css =
    theme?.getStylesheet({
      registry,
      baseUrl: values['theme-url'],
      onWarning: (message) => warn(nameOf(themePath ?? ''), message.replace('a base URL', '--theme-url')),
    }) ?? '';
  const onStyles = (rules: string) => void (css += rules);
  const html = await about(path, () => registry.render(markup, { theme, sanitize, onStyles }));

  for (const { line, column, message } of findProblems(markup))
    warn(`${nameOf(path)}:${line}:${column}`, message);
  for (const message of await findOmissions(markup, sanitize, registry)) warn(nameOf(path), message);

  const title = values.title ?? (path === '-' ? 'Post' : parsePath(path).name);
  const fragment = css ? `<style>${css}</style>\n${html}` : html;
  const result = page && theme ? writePage({ title, lang, theme, css, html }) : fragment;
  openOutput(output)(result && `${result}\n`);
  return 0;
}
