// Reads the files and flags that say what to audit and as whom.
import { existsSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { parseArgs } from 'node:util';
import { checkConfig, isAddress, type AuditConfig, type Target } from '../audit/config.js';
import { Login, type StorageState } from '../audit/login.js';
import { isObject } from '../audit/schema.js';
import type { Setup } from '../audit/setup.js';
import { mayBeSitemap } from '../audit/sitemap.js';
import { about, readText } from './files.js';
import { UsageError } from './subcommand.js';

export const appFlags = {
  config: { type: 'string' },
  'base-url': { type: 'string' },
  'storage-state': { type: 'string' },
  header: { type: 'string', multiple: true },
  setup: { type: 'string' },
  crawl: { type: 'boolean' },
  'no-crawl': { type: 'boolean' },
  'max-pages': { type: 'string' },
  'max-depth': { type: 'string' },
} as const;

const [MAX_PAGES, MAX_DEPTH] = [200, 5];

export const appHelp = `  --config FILE         Default: quoin.config.js or .json, if it is there. Flags win over it.
  --base-url URL        What a target such as /posts is relative to.
  --storage-state FILE  Start signed in, with the cookies and storage that Playwright saved.
  --header "NAME: TEXT" Send it to the targets' origins, and to no other. May be repeated.
  --setup FILE          A module whose default export logs in, given a Playwright page. It runs once.
  --crawl, --no-crawl   Also audit the pages that links lead to, within each target's origin.
  --max-pages N         The most pages to take from one sitemap or crawl. Default: ${MAX_PAGES}.
  --max-depth N         The most links that a crawl follows in a row. Default: ${MAX_DEPTH}.`;

type Flags = ReturnType<typeof parseArgs<{ options: typeof appFlags }>>['values'];

const CONFIG_FILES = ['js', 'mjs', 'cjs', 'ts', 'json'].map((extension) => `quoin.config.${extension}`);

/** Node's own message would quote the text, which may hold a credential. */
function readJson(path: string): unknown {
  const text = readText(path).text.replace(/^\ufeff/, '');
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec((error as Error).message)?.[1];
    const line = position ? ` on line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new Error(text.trim() ? `It is not valid JSON${line}.` : 'It is empty.', { cause: error });
  }
}

async function importDefault(path: string): Promise<unknown> {
  statSync(path);
  const module = (await import(pathToFileURL(resolve(path)).href).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_UNKNOWN_FILE_EXTENSION') throw error;
    throw new Error(
      'This version of Node cannot run it. Use a .js file, or for TypeScript Node 22.18 or later.',
    );
  })) as { default?: unknown };
  if (module.default === undefined) throw new Error('It has no default export.');
  return module.default;
}

/** The named config file, or the one in the working directory, with its paths made relative to that directory. */
export async function loadConfig(named: string | undefined): Promise<AuditConfig> {
  const [path, other] = named === undefined ? CONFIG_FILES.filter((name) => existsSync(name)) : [named];
  if (path === undefined) return {};
  if (other) throw new UsageError(`Both ${path} and ${other} are here. Choose one with --config.`);
  return about(path, async () => {
    const config = /\.json$/i.test(path) ? readJson(path) : await importDefault(path);
    checkConfig(config);
    const from = (file: string) => relative('.', resolve(dirname(path), file)) || '.';
    const place = (url: string) => (/^(\/|[a-z]+:\/\/)/i.test(url) ? url : from(url));
    const { targets, storageState, setup, transcript } = config;
    return {
      ...config,
      targets: targets?.map((target) =>
        typeof target === 'string' ? place(target) : { ...target, url: place(target.url) },
      ),
      transcript: transcript && from(transcript),
      storageState: storageState && from(storageState),
      setup: typeof setup === 'string' ? from(setup) : setup,
    };
  });
}

/** Makes a path such as `/posts` an address, unless it is a file or a built Storybook. */
function placeTarget(given: string | Target, baseURL: string | undefined): Target {
  const target = typeof given === 'string' ? { url: given } : given;
  const { url } = target;
  if (!baseURL || !url.startsWith('/')) return target;
  const isLocal = existsSync(url) && (statSync(url).isFile() || existsSync(join(url, 'iframe.html')));
  return isLocal ? target : { ...target, url: new URL(url, baseURL).href };
}

const originsOf = (addresses: (string | undefined)[]) =>
  addresses.filter(isAddress).map((address) => new URL(address).origin);

/** The browser sets these itself, and refuses any other value. */
const RESERVED =
  /^(host|connection|content-length|keep-alive|te|trailer|transfer-encoding|upgrade|proxy-.*)$/;

/** The file's headers, and over them those of `--header`. No message repeats a value. */
function readHeaders(fromFile: Record<string, string> = {}, lines: string[] = []): Record<string, string> {
  const headers: Record<string, string> = {};
  const pairs = lines.map((line) => /^([^:]*):([^]*)$/.exec(line)?.slice(1) ?? []);
  for (const [index, [given = '', text = '']] of [...Object.entries(fromFile), ...pairs].entries()) {
    const [name, value] = [given.trim().toLowerCase(), text.trim()];
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name))
      throw new UsageError(
        'A header needs a name, a colon and a value, as in --header "Authorization: Bearer abc".',
      );
    if (/^((bearer|basic)( undefined)?|undefined|)$/i.test(value))
      throw new UsageError(
        `The header ${name} has no value. Put the whole header in quotes, and set any variable in it.`,
      );
    if (/[^\t -~\xa0-\xff]/.test(value))
      throw new UsageError(`The header ${name} has a line break, or a character that a header cannot hold.`);
    if (RESERVED.test(name))
      throw new UsageError(`The header ${name} is the browser's own, and cannot be set.`);
    const isAnotherCookie = name === 'cookie' && headers[name] && index >= Object.keys(fromFile).length;
    headers[name] = isAnotherCookie ? `${headers[name]}; ${value}` : value;
  }
  return headers;
}

function loadStorageState(path: string): Promise<StorageState> {
  return about(path, () => {
    const state = readJson(path);
    const { cookies = [], origins = [] } = isObject(state) ? state : {};
    const holds = (list: unknown, keys: string[]): list is Record<string, unknown>[] =>
      Array.isArray(list) &&
      list.every((item) => isObject(item) && keys.every((key) => typeof item[key] === 'string'));
    if (
      !isObject(state) ||
      !(state.cookies ?? state.origins) ||
      !holds(cookies, ['name', 'value', 'domain']) ||
      !holds(origins, ['origin']) ||
      !origins.every(({ localStorage = [] }) => holds(localStorage, ['name', 'value']))
    )
      throw new Error(
        'It is not a storage state. Save one with: npx playwright codegen --save-storage FILE URL',
      );
    return {
      cookies: cookies.map((cookie) => ({ path: '/', ...cookie })),
      origins: origins.map((origin) => ({ localStorage: [], ...origin })),
    } as unknown as StorageState;
  });
}

function loadSetup(path: string): Promise<Setup> {
  return about(path, async () => {
    const setup = await importDefault(path);
    if (typeof setup !== 'function')
      throw new Error('Its default export must be a function that takes a page.');
    return setup as Setup;
  });
}

function readCount(flag: 'max-pages' | 'max-depth', flags: Flags): number | undefined {
  const text = flags[flag];
  if (text !== undefined && !/^[1-9]\d*$/.test(text))
    throw new UsageError(`--${flag} must be a whole number, from 1, not "${text}".`);
  return text === undefined ? undefined : Number(text);
}

/** What to audit and as whom: the flags, and under them the config. */
export async function readApp(positionals: string[], flags: Flags, config: AuditConfig) {
  const baseURL = flags['base-url'] ?? config.baseURL;
  if (baseURL !== undefined && !isAddress(baseURL))
    throw new UsageError('--base-url must be an address that begins with http:// or https://.');
  const configured = (config.targets ?? []).map((target) => placeTarget(target, baseURL));
  const chosen =
    positionals.length > 0 ? [...new Set(positionals)].map((url) => placeTarget(url, baseURL)) : configured;
  if (chosen.length === 0)
    throw new UsageError(
      'Give a Storybook folder, a URL, an .html file or a sitemap, here or as targets in quoin.config.js.',
    );
  const targets = chosen.map((target) => ({
    ...target,
    crawl: !flags['no-crawl'] && (target.crawl ?? (!target.steps && (flags.crawl ?? config.crawl))),
  }));

  // A config's login is for the sites that it names, whatever else the command is pointed at from its folder.
  const home = [baseURL, ...configured.map(({ url }) => url)].filter(isAddress);
  const isHome = ({ url }: Target) =>
    isAddress(url) ? originsOf(home).includes(new URL(url).origin) : mayBeSitemap(url);
  const isAway = positionals.length > 0 && home.length > 0 && !targets.some(isHome);
  if (
    isAway &&
    (config.headers ?? config.storageState ?? config.setup) &&
    targets.some(({ url }) => isAddress(url))
  )
    process.stderr.write(
      `The config's login is for ${originsOf(home)[0]}, so it is not used. To move it, give --base-url.\n`,
    );
  const own = isAway ? {} : config;
  const { 'storage-state': statePath = own.storageState, setup = own.setup } = flags;
  const state = statePath === undefined ? undefined : await loadStorageState(statePath);
  const only = own.headers && home.length > 0 ? originsOf(home) : undefined;
  const run = typeof setup === 'string' ? await loadSetup(setup) : setup;
  return {
    targets,
    baseURL,
    login: new Login(readHeaders(own.headers, flags.header), state, only),
    setup: run && {
      run,
      baseURL: [...(isAway ? [] : home), ...targets.map(({ url }) => url)].find(isAddress),
    },
    maxPages: readCount('max-pages', flags) ?? config.maxPages ?? MAX_PAGES,
    maxDepth: readCount('max-depth', flags) ?? config.maxDepth ?? MAX_DEPTH,
  };
}
