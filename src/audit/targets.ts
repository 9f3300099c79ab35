import { readFile, stat } from 'node:fs/promises';
import { dirname, join, relative, resolve, isAbsolute, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  INDEX_FILES,
  readStoryIndex,
  storyQuery,
  WITHOUT_ADDON_AXE,
  type StoryEntry,
} from './story-index.js';
import type { PageReport } from './report.js';

/** A page or a story to audit. One with an `error` stands for a target that could not be read. */
export interface Subject extends Pick<PageReport, 'url' | 'id' | 'title' | 'file' | 'error'> {
  /** Where the browser goes, which for a file is not `url`. */
  address: string;
  isStory: boolean;
  credentials?: { username: string; password: string; origin: string };
}

interface TargetOptions {
  /** Serves a folder, and gives its origin. */
  serve(folder: string): Promise<string>;
  timeout: number;
}

const toPosix = (path: string) => path.split(sep).join('/');

function fromStories(stories: StoryEntry[], shown: string, served: string): Subject[] {
  if (stories.length === 0) throw new Error('This Storybook has no stories.');
  return stories.map(({ id, title, importPath }) => ({
    url: shown + storyQuery(id),
    address: served + storyQuery(id) + WITHOUT_ADDON_AXE,
    id,
    title,
    file: importPath,
    isStory: true,
  }));
}

async function fromFolder(folder: string, { serve }: TargetOptions): Promise<Subject[]> {
  for (const name of INDEX_FILES) {
    const text = await readFile(join(folder, name), 'utf8').catch(() => undefined);
    if (text === undefined) continue;
    const stories = readStoryIndex(text);
    if (!stories) throw new Error(`Its ${name} is not a Storybook index. Build the Storybook again.`);
    const shown = pathToFileURL(join(folder, 'iframe.html')).href;
    return fromStories(stories, shown, `${await serve(folder)}/iframe.html`);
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

async function fetchStories(base: URL, credentials: Subject['credentials'], timeout: number) {
  const login =
    credentials && Buffer.from(`${credentials.username}:${credentials.password}`).toString('base64');
  const headers: Record<string, string> = login ? { authorization: `Basic ${login}` } : {};
  const signal = AbortSignal.timeout(timeout);
  for (const name of INDEX_FILES) {
    const text = await fetch(new URL(name, base), { headers, signal })
      .then((response) => (response.ok ? response.text() : ''))
      .catch(() => '');
    const stories = readStoryIndex(text);
    if (stories) return stories;
  }
  return undefined;
}

async function fromUrl(url: URL, { timeout }: TargetOptions): Promise<Subject[]> {
  const { username, password, origin, pathname } = url;
  const credentials = username
    ? { username: decodeURIComponent(username), password: decodeURIComponent(password), origin }
    : undefined;
  url.username = url.password = '';

  const folder = pathname.replace(/\/(index\.html|iframe\.html|iframe)?$/, '');
  const base = new URL(`${origin}${folder}/`);
  const stories = /\.(x?html?|php)$/i.test(folder)
    ? undefined
    : await fetchStories(base, credentials, timeout);
  if (stories) {
    const only = url.searchParams.get('id');
    const chosen = stories.filter(({ id }) => !only || id === only);
    if (only && chosen.length === 0) throw new Error(`This Storybook has no story "${only}".`);
    const frame = new URL('iframe.html', base).href;
    return fromStories(chosen, frame, frame).map((subject) => ({ ...subject, credentials }));
  }
  // A local server's port may change from run to run.
  const id = url.href.replace(/^(https?:\/\/(?:localhost|127\.0\.0\.1|\[::1\])):\d+/, '$1');
  return [{ url: url.href, address: url.href, id, title: url.href, isStory: false, credentials }];
}

async function read(target: string, options: TargetOptions): Promise<Subject[]> {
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

/** The pages or stories of one command-line target. */
export async function findSubjects(target: string, options: TargetOptions): Promise<Subject[]> {
  try {
    return await read(target, options);
  } catch (error) {
    const name = target.replace(/\/\/[^/]*@/, '//');
    return [
      { url: name, address: '', id: name, title: name, isStory: false, error: (error as Error).message },
    ];
  }
}

/** The address that all the stories of a Storybook share. */
export const storybookOf = ({ address }: Subject) => address.split('?')[0];
