import { createReadStream, existsSync, statSync } from 'node:fs';
import type { BrowserContext } from 'playwright-core';
import { isAddress, type Target } from './config.js';
import { crawl } from './crawl.js';
import { isSamePage } from './destination.js';
import { LeftOut } from './links.js';
import type { BasicLogin } from './login.js';
import { idOf, type Mode } from './report.js';
import { isWanted, matches, type Selection } from './select.js';
import { listPages, mayBeSitemap, readSitemap } from './sitemap.js';
import { pageAt, readTarget, takeCredentials, type Subject, type TargetOptions } from './targets.js';

interface FindOptions extends TargetOptions {
  newContext(subject: Subject, mode: Mode): Promise<BrowserContext>;
  selection: Selection;
  baseURL?: string;
  waitFor?: string;
  maxPages: number;
  maxDepth: number;
  workers: number;
}

async function fetchSitemap(url: URL, credentials: BasicLogin | undefined, { login, timeout }: FindOptions) {
  const response = await login.fetch(url, timeout, credentials).catch(({ message, cause }: Error) => {
    throw new Error(`It did not load: ${(cause as NodeJS.ErrnoException | undefined)?.code ?? message}.`);
  });
  if (!response.ok) throw new Error(`It did not load: the server answered ${response.status}.`);
  const sitemap = response.body
    ? await readSitemap(response.body as unknown as AsyncIterable<Uint8Array>)
    : undefined;
  return sitemap && { ...sitemap, at: new URL(response.url) };
}

/** Gives nothing if the target is not a sitemap after all, as a page called "sitemap" is not. */
async function fromSitemap(target: string, options: FindOptions, leftOut: LeftOut) {
  const url = isAddress(target) ? new URL(target) : undefined;
  const path = url?.pathname ?? target;
  if (!mayBeSitemap(path) || !(url ?? (existsSync(target) && statSync(target).isFile()))) return undefined;
  const credentials = url && takeCredentials(url);
  const fetch = (from: URL) => fetchSitemap(from, credentials, options);
  const fetched = url && (await fetch(url));
  const sitemap = url ? fetched : await readSitemap(createReadStream(target));
  if (!sitemap && /\.(xml|gz)$/i.test(path))
    throw new Error('It is not a sitemap: it has no <urlset> or <sitemapindex>.');
  if (!sitemap) return undefined;

  // A site's sitemap has its public addresses, even when it is served from elsewhere.
  const origins = sitemap.addresses.filter(isAddress).map((address) => new URL(address).origin);
  const base = options.baseURL && new URL(options.baseURL).origin;
  const served = url && fetched && isSamePage(url, fetched.at) ? fetched.at.origin : url?.origin;
  const home = served ?? base ?? origins[0];
  const listed = home === base && !origins.includes(home ?? '') ? origins[0] : home;
  if (!url && home) options.login.admit(home);
  const place = ({ origin, pathname, search, hash }: URL) =>
    origin === listed || origin === home ? new URL(home + pathname + search + hash) : undefined;
  let isAnyListed = false;
  const pages = await listPages(sitemap, {
    fetch,
    place,
    isWanted(page) {
      isAnyListed = true;
      return isWanted(pageAt(page), options.selection);
    },
    maxPages: options.maxPages,
    leftOut,
  });
  if (!isAnyListed)
    throw new Error(
      origins.length > 0 && !origins.includes(listed ?? '')
        ? `It lists pages of ${origins[0]}, another origin. To audit the same paths here, give --base-url ${home}`
        : 'This sitemap lists no pages.',
    );
  return pages.map((page) => pageAt(page, credentials));
}

async function crawlFrom(start: Subject, options: FindOptions, leftOut: LeftOut): Promise<Subject[]> {
  if (!isAddress(start.url))
    throw new Error('A crawl starts from a URL. Serve the site, and give its address.');
  const pages = await crawl(new URL(start.address), {
    ...options,
    leftOut,
    waitFor: (url) => (url.href === start.address ? start.target?.waitFor : undefined) ?? options.waitFor,
    isSignedIn: options.login.isSignedIn && !start.target?.signedOut,
    isExcluded: (url) => options.selection.exclude.some((pattern) => matches(pageAt(url), pattern)),
    newContext: () => options.newContext(start, 'default'),
  });
  // Steps and a selector to wait for are about the first page.
  const target = start.target && { ...start.target, name: undefined, steps: undefined, waitFor: undefined };
  return pages.map((url) => ({ ...pageAt(url, start.credentials), target }));
}

/** The pages and stories of all targets, each once. */
export async function findSubjects(targets: readonly Target[], options: FindOptions): Promise<Subject[]> {
  const subjects = new Map<string, Subject>();
  for (const target of targets) {
    const { url, name = target.steps && 'after its steps' } = target;
    const leftOut = new LeftOut();
    const add = (subject: Subject, isFound: boolean) => {
      const key = JSON.stringify([subject.address, subject.target?.name, subject.target?.signedOut]);
      options.login.secrets.addAddress(subject.address);
      // A page that is a target in its own right keeps its own options.
      if (!isFound || !subjects.has(key)) subjects.set(key, subject);
    };
    try {
      const listed = await fromSitemap(url, options, leftOut);
      const own = (listed ?? (await readTarget(url, options))).map((subject) => ({
        ...subject,
        ...(name && { id: idOf(subject.id, name), title: `${subject.title}: ${name}` }),
        target: { ...target, name },
      }));
      for (const subject of own) add(subject, Boolean(listed));
      const [start] = own;
      if (target.crawl && !listed && start && !start.isStory)
        for (const subject of await crawlFrom(start, options, leftOut)) add(subject, true);
      leftOut.describe(listed ? 'The sitemap' : 'The crawl').forEach(options.note);
    } catch (error) {
      const shown = url.replace(/\/\/.*@/, '//');
      const { message } = error as Error;
      subjects.set(url, { url: shown, address: '', id: shown, title: shown, isStory: false, error: message });
    }
  }
  return [...subjects.values()];
}
