import type { BrowserContext, Page } from 'playwright-core';
import { isSamePage, keyOfPage, routeOf } from './destination.js';
import {
  DOWNLOAD,
  LOGS_OUT,
  looksDestructive,
  looksLikeDownload,
  looksLikeLogout,
  pastPages,
  type LeftOut,
} from './links.js';
import type { Login } from './login.js';
import { PATIENCE_MS, Traffic, withinTime } from './traffic.js';

/** A filter or a calendar has no end of queries, and a few show its faults. */
const MOST_QUERIES = 5;

interface CrawlOptions {
  newContext(): Promise<BrowserContext>;
  /** Whether the user has ruled an address out. */
  isExcluded(url: URL): boolean;
  login: Login;
  isSignedIn: boolean;
  /** A selector that shows when a page has drawn its links. */
  waitFor(url: URL): string | undefined;
  maxPages: number;
  maxDepth: number;
  workers: number;
  timeout: number;
  leftOut: LeftOut;
}

interface Link {
  href: string;
  labels: string[];
  isDownload: boolean;
  /** Whether a framework would send it as a form, or ask first. */
  isAction: boolean;
}

/** What an address turned out to be. One that is broken in any other way is a page, for the audit to explain. */
type Visit = { links: Link[]; at?: URL } | { redirect: URL } | { notPage: string };

/** Runs in a frame. */
function readLinks(): Link[] {
  const read = (root: Document | ShadowRoot): Element[] =>
    [...root.querySelectorAll('*')].flatMap((one) => [one, ...(one.shadowRoot ? read(one.shadowRoot) : [])]);
  return read(document)
    .filter((element) => element.matches(':is(a, area)[href]'))
    .map((link) => ({
      href: String((link as HTMLAnchorElement).href),
      labels: [link, ...link.querySelectorAll('img, svg')]
        .flatMap((part) => [
          part.textContent,
          ...['aria-label', 'title', 'alt'].map((name) => part.getAttribute(name)),
        ])
        .map((label) => label?.trim().slice(0, 200) ?? ''),
      isDownload: link.hasAttribute('download'),
      isAction: link.matches(
        ':is([data-method], [data-turbo-method]):not([data-method=get i], [data-turbo-method=get i]), ' +
          '[data-confirm], [data-turbo-confirm], [hx-post], [hx-delete], [hx-confirm], [onclick*=confirm]',
      ),
    }));
}

async function visit(page: Page, url: URL, waitFor: string | undefined): Promise<Visit> {
  // No redirect is followed before it has been judged as a link is. Playwright's routes see only the first hop.
  let redirect: URL | undefined;
  const session = await page.context().newCDPSession(page);
  const { frameTree } = await session.send('Page.getFrameTree');
  session.on('Fetch.requestPaused', ({ requestId, request, frameId }) => {
    const asked = new URL(request.url + (request.urlFragment ?? url.hash));
    const isAway = frameId === frameTree.frame.id && !isSamePage(url, asked);
    if (isAway) redirect ??= asked;
    const answer = isAway
      ? session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' })
      : session.send('Fetch.continueRequest', { requestId });
    answer.catch(() => {});
  });
  await session.send('Fetch.enable', { patterns: [{ resourceType: 'Document' }] });

  const traffic = new Traffic(page, () => {});
  const response = await page.goto(url.href, { waitUntil: 'commit' }).catch(({ message }: Error) => message);
  if (redirect) return { redirect };
  if (typeof response === 'string')
    return /Download|ERR_ABORTED/.test(response) ? { notPage: DOWNLOAD } : { links: [] };
  if (response && [404, 410].includes(response.status())) return { notPage: 'that the server does not have' };
  if (response?.ok() && !/html/.test(response.headers()['content-type'] ?? 'html'))
    return { notPage: DOWNLOAD };
  const patience = { timeout: PATIENCE_MS };
  await page.waitForLoadState('load', patience).catch(() => {});
  await traffic.settle();
  if (!redirect)
    await page
      .waitForSelector(waitFor ?? 'a[href]', { state: 'attached', timeout: waitFor ? PATIENCE_MS : 1000 })
      .catch(() => {});
  const at = new URL(page.url());
  // A script may keep state in the query.
  if (redirect || !isSamePage(url, Object.assign(new URL(at), { search: url.search })))
    return { redirect: redirect ?? at };
  const frames = page.frames().filter((frame) => frame.url().startsWith(`${at.origin}/`));
  const links = await Promise.all(frames.map((frame) => frame.evaluate(readLinks).catch(() => [])));
  return { links: links.flat(), at };
}

function whyUnsafe(url: URL, { labels, isDownload, isAction }: Partial<Link>): string | undefined {
  if (looksLikeLogout(url, labels)) return LOGS_OUT;
  if (isDownload || looksLikeDownload(url)) return DOWNLOAD;
  return isAction || looksDestructive(url, labels) ? 'that may change or delete something' : undefined;
}

function tidy(url: URL): URL {
  url.username = url.password = '';
  if (!routeOf(url)) url.hash = '';
  for (const name of [...url.searchParams.keys()])
    if (/^utm_|^[fg][bc]l?cl?id$/.test(name)) url.searchParams.delete(name);
  return url;
}

const LOGIN = /log.?[io]n|sign.?in|\b(o?auth|sso|saml)/i;

/** The pages of one origin that links lead to from `start`, nearest first, and without `start`. */
export async function crawl(start: URL, options: CrawlOptions): Promise<URL[]> {
  const { leftOut, maxPages, maxDepth } = options;
  const queue = [{ url: start, depth: 0 }];
  const seen = new Set([keyOfPage(start)]);
  const queries = new Map<string, number>();
  const pages: URL[] = [];
  let { origin } = start;

  function consider(url: URL, link: Partial<Link>, depth: number) {
    const key = keyOfPage(url);
    if (url.origin !== origin || seen.has(key) || options.isExcluded(url)) return;
    const path = url.pathname + routeOf(url);
    const count = url.search || url.hash.includes('?') ? (queries.get(path) ?? 0) + 1 : 0;
    const unsafe = whyUnsafe(url, link);
    // "Cancel" may lead to a page that another link rightly leads to. A way out is one by any name.
    if (unsafe === LOGS_OUT) seen.add(key);
    if (unsafe) return leftOut.add(unsafe, url);
    if (depth > maxDepth)
      return leftOut.add(`past the limit of ${maxDepth} links in a row (--max-depth)`, url);
    if (count > MOST_QUERIES)
      return leftOut.add(`past the limit of ${MOST_QUERIES} queries for one path`, url);
    if (count > 0) queries.set(path, count);
    seen.add(key);
    leftOut.delete(url);
    queue.push({ url, depth });
  }

  async function open(url: URL): Promise<Visit> {
    const context = await options.newContext();
    const work = context.newPage().then((page) => visit(page, url, options.waitFor(url)));
    const result = await withinTime(work, options.timeout).catch(() => ({ links: [] }));
    await options.login.readCookies(context).catch(() => {});
    await context.close().catch(() => {});
    return result;
  }

  // Answers are taken in the order of the queue, so that each run, and each shard, finds the same pages.
  for (let tries = 0; queue.length > 0 && pages.length < maxPages && tries < 3 * maxPages;) {
    const batch = queue.splice(0, Math.min(options.workers, maxPages - pages.length));
    tries += batch.length;
    const visits = await Promise.all(batch.map(async (item) => ({ ...item, result: await open(item.url) })));
    for (const { url, depth, result } of visits) {
      if ('links' in result) {
        if (url === start) origin = result.at?.origin ?? origin;
        pages.push(url);
        const links = result.links.filter(({ href }) => URL.canParse(href));
        const waysOut = links.filter(({ href, labels }) => looksLikeLogout(new URL(href), labels));
        for (const link of [...waysOut, ...links]) consider(tidy(new URL(link.href)), link, depth + 1);
      } else if (url === start) return [];
      else if ('notPage' in result) leftOut.add(result.notPage, url);
      else {
        const { redirect } = result;
        const isLogin =
          LOGIN.test(redirect.host + redirect.pathname + redirect.hash) && !looksLikeLogout(redirect);
        // The session has ended, which the audit reports as an error. It must not pass with pages unseen.
        if (isLogin && options.isSignedIn) pages.push(url);
        else if (isLogin) leftOut.add('behind a login', url);
        else if (redirect.origin !== origin) leftOut.add('redirected to another origin', url);
        else consider(tidy(redirect), {}, depth);
      }
    }
  }
  for (const { url } of queue) leftOut.add(pastPages(maxPages), url);
  return pages.slice(1);
}
