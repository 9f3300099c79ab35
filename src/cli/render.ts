import { parse as parsePath } from 'node:path';
import { parseArgs } from 'node:util';
import { terminalText } from '../audit/reporters/escape.js';
import { decodeMarkup } from '../blocks/decode.js';
import { findProblems } from '../blocks/grammar/problems.js';
import { checkSize } from '../blocks/limits.js';
import { createTheme } from '../blocks/theme/index.js';
import { loadCoreRegistry } from './core-registry.js';
import {
  about,
  checkEncoding,
  decodePost,
  encodingFlag,
  encodingHelp,
  nameOf,
  openOutput,
  parseTheme,
  readBytes,
  refuseOverwrite,
  warnOfGuess,
} from './files.js';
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
${encodingHelp}
  --no-sanitize     Keep scripts, frames and forms. Only for markup that you trust.
  -o, --output FILE Write here, as UTF-8. Default: standard output.

Exit code: 0 rendered, perhaps with warnings; 2 not rendered.
`;

const flags = {
  ...encodingFlag,
  theme: { type: 'string' },
  'theme-url': { type: 'string' },
  page: { type: 'boolean' },
  title: { type: 'string' },
  lang: { type: 'string', default: 'en' },
  'no-sanitize': { type: 'boolean' },
  output: { type: 'string', short: 'o' },
} as const;

function warn(place: string, message: string): void {
  process.stderr.write(`${terminalText(`${place}: warning: ${message}`)}\n`);
}

async function readStandardInput() {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const read = async (path: string) => (path === '-' ? readStandardInput() : readBytes(path));

async function readTheme(path: string) {
  const { text, encoding } = decodeMarkup(await read(path));
  const warning = warnOfGuess(encoding, 'save it as UTF-8');
  if (warning) warn(nameOf(path), warning);
  return parseTheme(text);
}

async function readPost(path: string, encoding: string | undefined): Promise<string> {
  const { text, warning } = decodePost(await read(path), encoding);
  if (warning) warn(nameOf(path), warning);
  return text.replace(/^\ufeff/, '');
}

function checkLanguage(lang: string): void {
  try {
    new Intl.Locale(lang);
  } catch {
    throw new UsageError(`--lang must be a language tag such as en or pt-BR, not "${lang}".`);
  }
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: flags, allowPositionals: true });
  const { theme: themePath, output, page, lang } = values;
  const [path] = positionals;
  if (path === undefined || positionals.length > 1)
    throw new UsageError('Give one file of block markup, or - for standard input.');
  if (path === '-' && themePath === '-') throw new UsageError('Only one file can be standard input.');
  refuseOverwrite(output, [path, themePath]);
  checkLanguage(lang);
  checkEncoding(values.encoding);

  const ownTheme = themePath === undefined ? undefined : await about(themePath, () => readTheme(themePath));
  const theme = ownTheme ?? (page ? createTheme(PLAIN_THEME) : undefined);
  const markup = await about(path, () => readPost(path, values.encoding));
  const sanitize = !values['no-sanitize'];

  const registry = await loadCoreRegistry();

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
