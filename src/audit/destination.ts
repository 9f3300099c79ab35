import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';
import { PATIENCE_MS } from './traffic.js';

/** How much of a page's life is run through, to see whether it leaves. A logout for idleness comes later. */
const WATCHED_MS = 30_000;

/** A router may keep its path in the fragment. */
export const routeOf = ({ hash }: URL): string => /^#!?(\/[^?]*)/.exec(hash)?.[1] ?? '';

/** An address without what servers tidy: `https`, `www`, `index.html`, `.html`, a last slash, case and escapes. */
function placeOf(url: URL): string {
  const path = url.pathname
    .replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString())
    .toLowerCase()
    .replace(/\/+/g, '/')
    .replace(/(\/index(\.php)?)?(\.x?html?)?\/?$/, '');
  return `${url.hostname.replace(/^www\./, '')}${path}#${routeOf(url).replace(/\/$/, '')}`;
}

const queryOf = ({ searchParams }: URL) =>
  JSON.stringify([...searchParams].filter(([name]) => !name.startsWith('utm_')).sort());

/** The same for the addresses of one page of an origin. */
export const keyOfPage = (url: URL): string => placeOf(url) + queryOf(url);

function isSamePlace(asked: URL, reached: URL): boolean {
  const isUpgrade = asked.protocol === 'http:' && reached.protocol === 'https:';
  return (isUpgrade || asked.port === reached.port) && placeOf(asked) === placeOf(reached);
}

export const isSamePage = (asked: URL, reached: URL): boolean =>
  isSamePlace(asked, reached) && queryOf(asked) === queryOf(reached);

/** Follows a tab, to tell whether it still shows the page that was asked for. */
export class Trail {
  private readonly asked: URL;
  /** The last document that the tab asked for, whether or not it came. */
  private requested: URL;

  constructor(
    private readonly page: Page,
    address: string,
  ) {
    this.requested = this.asked = new URL(address);
    page.on('request', this.follow);
  }

  private readonly follow = (request: Request) => {
    if (request.isNavigationRequest() && request.frame() === this.page.mainFrame())
      this.requested = new URL(request.url());
  };

  stop(): void {
    this.page.off('request', this.follow);
  }

  /** Throws if the tab has asked for another page. */
  checkRequested(): void {
    if (!isSamePage(this.asked, this.requested)) this.refuse(this.requested);
  }

  /** Throws if the tab shows another page, as a router does with no request. A script may keep state in the query. */
  checkShown(): void {
    const shown = new URL(this.page.url());
    // The browser's own error page has an address of its own.
    if (shown.protocol === 'chrome-error:') this.checkRequested();
    else if (!isSamePlace(this.asked, shown)) this.refuse(shown);
    else if (!isSamePage(this.asked, shown) && isSamePlace(shown, this.requested)) this.checkRequested();
  }

  private refuse(reached: URL): never {
    const { origin, pathname, search, hash, href } = reached;
    // A login's query is long, and may hold a token.
    const rest = pathname === this.asked.pathname ? search + hash : '';
    const name = origin === 'null' ? href : origin + pathname + rest;
    throw new Error(
      `It redirects to ${name}, so it was not audited. If you meant that page, give its address.`,
    );
  }
}

/**
 * Runs a page's clock forward, so that its timers and any refresh take it wherever they would. That spoils the tab.
 * The clock first stands still while a request is open, since its answer may be what sends the user away.
 */
export async function fastForward(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const expiry = new Promise((resolve) => session.once('Emulation.virtualTimeBudgetExpired', resolve));
  for (const policy of ['pauseIfNetworkFetchesPending', 'advance'] as const) {
    const budget = policy === 'advance' ? undefined : WATCHED_MS;
    await session.send('Emulation.setVirtualTimePolicy', {
      policy,
      budget,
      maxVirtualTimeTaskStarvationCount: 100,
    });
    if (await Promise.race([expiry.then(() => true), sleep(PATIENCE_MS, false, { ref: false })])) return;
  }
}
