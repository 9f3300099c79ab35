import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { dirname, join, relative, resolve, isAbsolute, sep } from 'node:path';
import { unescape } from 'node:querystring';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  INDEX_FILES,
  readStoryIndex,
  storyQuery,
  WITHOUT_ADDON_AXE,
  type StoryEntry,
} from './story-index.js';
import type { Target } from './config.js';
import type { BasicLogin, Login } from './login.js';
import { idOf, type PageReport } from './report.js';

/** A page or a story to audit. One with an `error` stands for a target that could not be read. */
export interface Subject extends Pick<PageReport, 'url' | 'id' | 'title' | 'file' | 'error'> {
  /** Where the browser goes, which for a file is not `url`. */
  address: string;
  isStory: boolean;
  credentials?: BasicLogin;
  /** The target that it came from, with that target's own options. */
  target?: Target;
}

export interface TargetOptions {
  /** Serves a folder, and gives its origin. */
  serve(folder: string): Promise<string>;
  timeout: number;
  /** Says what was left out of the run. */
  note(text: string): void;
  login: Login;
}

const toPosix = (path: string) => path.split(sep).join('/');

interface Storybook {
  /** The address of its `iframe.html` for reports, and the one for the browser. */
  shown: string;
  served: string;
  /** The query of the address that it was given by. */
  query?: URLSearchParams;
  folder?: string;
}

/** The index's paths start where Storybook was built. In a monorepo that is a folder above its output, and not ours. */
function findStoryFile(importPath: string, folder = process.cwd()): string {
  for (let base = folder; base !== dirname(base); base = dirname(base))
    if (existsSync(join(base, importPath))) return toPosix(relative(process.cwd(), join(base, importPath)));
  return importPath;
}

function fromStories(
  stories: StoryEntry[],
  { shown, served, query, folder }: Storybook,
  { note }: TargetOptions,
): Subject[] {
  if (stories.length === 0) throw new Error('This Storybook has no stories.');
  const only = query?.get('id');
  const chosen = stories.filter(({ id, isUntested }) => (only ? id === only : !isUntested));
  if (chosen.length === 0)
    throw new Error(
      only ? `This Storybook has no story "${only}".` : 'Every story of this Storybook is tagged "!test".',
    );
  if (!only && chosen.length < stories.length)
    note(`Stories tagged "!test" were left out: ${stories.length - chosen.length} of ${stories.length}.`);
  const globals = query?.get('globals') ?? '';
  // The args in Storybook's own address are those of the story that it shows.
  const inView = only ?? query?.get('path')?.split('/').at(-1);
  return chosen.map(({ id, title, importPath }) => {
    const args = (id === inView && query?.get('args')) || '';
    const settings = [globals, args].filter(Boolean).join(';');
    return {
      url: shown + storyQuery(id, { globals, args }),
      address:
        served + storyQuery(id, { globals: [globals, WITHOUT_ADDON_AXE].filter(Boolean).join(';'), args }),
      id,
      title: settings ? `${title} (${settings})` : title,
      file: importPath && findStoryFile(importPath, folder),
      isStory: true,
    };
  });
}

async function fromFolder(folder: string, options: TargetOptions): Promise<Subject[]> {
  for (const name of INDEX_FILES) {
    const text = await readFile(join(folder, name), 'utf8').catch(() => undefined);
    if (text === undefined) continue;
    const stories = readStoryIndex(text);
    if (!stories) throw new Error(`Its ${name} is not a Storybook index. Build the Storybook again.`);
    const shown = pathToFileURL(join(folder, 'iframe.html')).href;
    return fromStories(
      stories,
      { shown, served: `${await options.serve(folder)}/iframe.html`, folder },
      options,
    );
  }
  throw new Error(
    'This folder has no index.json, so it has no stories. Give the output of `storybook build`, or .html files.',
  );
}

async function fromFile(path: string, { serve }: TargetOptions): Promise<Subject[]> {
  if (!/\.x?html?$/i.test(path)) throw new Error('This is not an .html file.');
  const text = await readFile(path, 'latin1');
  if (!text.includes('<') || text.slice(0, 1024).includes('\0\0\0') || text.startsWith('%PDF'))
    throw new Error(text.trim() ? 'This file does not hold HTML.' : 'This file is empty.');
  const id = toPosix(relative(process.cwd(), path));
  const root = /(^|\/)\./.test(id) || isAbsolute(id) ? dirname(path) : process.cwd();
  const served = toPosix(relative(root, path)).split('/').map(encodeURIComponent).join('/');
  const address = `${await serve(root)}/${served}`;
  return [{ url: pathToFileURL(path).href, address, id, title: id, file: id, isStory: false }];
}

async function fetchStories(
  base: URL,
  credentials: Subject['credentials'],
  { login, timeout }: TargetOptions,
) {
  for (const name of INDEX_FILES) {
    const text = await login
      .fetch(new URL(name, base), timeout, credentials)
      .then((response) => (response.ok ? response.text() : ''))
      .catch(() => '');
    const stories = readStoryIndex(text);
    if (stories) return stories;
  }
  return undefined;
}

/** Takes the `user:password@` out of a URL. */
export function takeCredentials(url: URL): BasicLogin | undefined {
  const [username, password] = [unescape(url.username), unescape(url.password)];
  url.username = url.password = '';
  return username ? { username, password, origin: url.origin } : undefined;
}

export function pageAt({ href }: URL, credentials?: BasicLogin): Subject {
  return { url: href, address: href, id: idOf(href), title: href, isStory: false, credentials };
}

async function fromUrl(url: URL, options: TargetOptions): Promise<Subject[]> {
  const { origin, pathname } = url;
  const credentials = takeCredentials(url);

  const folder = pathname.replace(/\/(index\.html|iframe\.html|iframe)?$/, '');
  const base = new URL(`${origin}${folder}/`);
  const stories = /\.(x?html?|php)$/i.test(folder)
    ? undefined
    : await fetchStories(base, credentials, options);
  if (stories) {
    const frame = new URL('iframe.html', base).href;
    const storybook = { shown: frame, served: frame, query: url.searchParams };
    return fromStories(stories, storybook, options).map((subject) => ({ ...subject, credentials }));
  }
  return [pageAt(url, credentials)];
}

/** The pages or stories of a target that is not a sitemap. */
export async function readTarget(target: string, options: TargetOptions): Promise<Subject[]> {
  if (/^https?:\/\//i.test(target)) {
    if (!URL.canParse(target)) throw new Error('This is not a valid URL.');
    return fromUrl(new URL(target), options);
  }
  const path = /^file:/i.test(target) ? fileURLToPath(target) : resolve(target);
  const entry = await stat(path).catch(({ code }: NodeJS.ErrnoException) => {
    if (code !== 'ENOENT') throw new Error(`It cannot be read (${code}).`);
    throw new Error('There is no such file or folder. A URL must begin with http:// or https://.');
  });
  return entry.isDirectory() ? fromFolder(path, options) : fromFile(path, options);
}

/** The address that the stories of a Storybook share, if they have the same globals and args. */
export const storybookOf = ({ address }: Subject) => address.replace(/\?id=[^&]*/, '');
