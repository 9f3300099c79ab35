import type { Browser, BrowserContext, Cookie } from 'playwright-core';
import { Secrets } from './secrets.js';

interface Item {
  name: string;
  value: string;
}

/** What Playwright's `context.storageState()` gives. */
export interface StorageState {
  cookies: Cookie[];
  origins: { origin: string; localStorage: Item[]; indexedDB?: unknown[] }[];
}

/** A tab's `sessionStorage`, by origin. Playwright's state has no place for it. */
export type SessionStorage = Record<string, [name: string, value: string][]>;

/** Runs in each document before its own scripts. */
function restoreSession(stored: SessionStorage) {
  const items = stored[location.origin];
  if (items && sessionStorage.length === 0) for (const item of items) sessionStorage.setItem(...item);
}

const keyOf = ({ name, domain, path }: Cookie) => JSON.stringify([name, domain, path]);

const valuesOf = (cookies: Cookie[]) => new Map(cookies.map((cookie) => [keyOf(cookie), cookie.value]));

function isSentTo({ hostname, pathname, protocol }: URL, { domain, path, secure }: Cookie): boolean {
  const isHost = domain.startsWith('.') ? `.${hostname}`.endsWith(domain) : hostname === domain;
  return (
    isHost && pathname.startsWith(path) && (!secure || protocol === 'https:' || hostname === 'localhost')
  );
}

const MOST_REDIRECTS = 10;

/** Who the audit is on the audited sites: the headers that it sends there, and what each new tab starts with. */
export class Login {
  readonly secrets = new Secrets();
  private state: StorageState = { cookies: [], origins: [] };
  private session: SessionStorage = {};
  private readonly origins = new Set<string>();
  private readonly headers = new Map<string, string>();
  /** A `Cookie` header is put in the browser's jar, where it joins the cookies that the site sets. */
  private readonly headerCookies: Item[] = [];
  private readonly firstCookies = new WeakMap<BrowserContext, Map<string, string>>();

  /** `only` keeps the headers from any other origin, though it be audited. */
  constructor(
    headers: Record<string, string> = {},
    state?: StorageState,
    private readonly only?: string[],
  ) {
    for (const [name, value] of Object.entries(headers)) {
      if (name.toLowerCase() !== 'cookie') {
        this.headers.set(name.toLowerCase(), value);
        this.secrets.addHeader(name, value);
      } else
        for (const [, name = '', given = ''] of value.matchAll(/([^\s;=]+)=([^;]*)/g)) {
          this.headerCookies.push({ name, value: given.trim() });
          this.secrets.addStored(name, given.trim());
        }
    }
    if (state) this.keep(state);
  }

  /** Whether there is a session that a careless request could end. */
  get isSignedIn(): boolean {
    return this.headers.size + this.state.cookies.length > 0 || this.hasStorage;
  }

  get hasStorage(): boolean {
    return this.state.origins.length + Object.keys(this.session).length > 0;
  }

  /** Makes an address's origin one of those that are audited, and so get the headers. */
  admit(address: string): void {
    const { origin, hostname: domain, protocol } = new URL(address);
    this.secrets.addAddress(address);
    if (this.origins.has(origin) || this.only?.includes(origin) === false) return;
    this.origins.add(origin);
    const rest = { domain, path: '/', expires: -1, httpOnly: false, secure: protocol === 'https:' };
    for (const item of this.headerCookies) this.state.cookies.push({ ...item, ...rest, sameSite: 'Lax' });
  }

  keep(state: StorageState, session: SessionStorage = {}): void {
    this.state = state;
    this.session = session;
    const items = [...state.cookies, ...state.origins.flatMap(({ localStorage }) => localStorage)];
    for (const { name, value } of items) this.secrets.addStored(name, value);
    for (const { indexedDB } of state.origins) this.secrets.addStored('', indexedDB);
    for (const item of Object.values(session).flat()) this.secrets.addStored(...item);
  }

  /** Opens a context that is signed in. `open` makes one from Playwright's part of the state. */
  async enter(open: (state: StorageState) => Promise<BrowserContext>): Promise<BrowserContext> {
    const context = await open(this.state);
    this.firstCookies.set(context, valuesOf(await context.cookies()));
    if (Object.keys(this.session).length > 0) await context.addInitScript(restoreSession, this.session);
    return context;
  }

  /**
   * Says whether a context's cookies have changed. A server may replace a session's cookie at any time and refuse the
   * old one, so the new one is kept for the pages to come.
   */
  async readCookies(context: BrowserContext): Promise<boolean> {
    const cookies = await context.cookies();
    const first = this.firstCookies.get(context);
    if (!first) return cookies.length > 0;
    const changed = cookies.filter((cookie) => first.get(keyOf(cookie)) !== cookie.value);
    for (const cookie of this.isSignedIn ? changed : []) {
      if (!cookie.httpOnly || !cookie.value) continue;
      this.secrets.addStored(cookie.name, cookie.value);
      this.state.cookies = this.state.cookies.map((old) => (keyOf(old) === keyOf(cookie) ? cookie : old));
    }
    return changed.length > 0 || cookies.length !== first.size;
  }

  /** Gives an open context the cookies that have been replaced since it began. */
  async refresh(context: BrowserContext): Promise<void> {
    const first = this.firstCookies.get(context);
    const newer = this.state.cookies.filter(
      (cookie) => (first?.get(keyOf(cookie)) ?? cookie.value) !== cookie.value,
    );
    for (const cookie of newer) first?.set(keyOf(cookie), cookie.value);
    if (newer.length > 0) await context.addCookies(newer);
  }

  /**
   * Has a browser add the headers to each request for an audited origin. Playwright's own ways would carry them over a
   * redirect to anywhere, whereas here each hop is asked about, and so are the requests of workers.
   */
  async addHeadersIn(browser: Browser): Promise<void> {
    if (this.headers.size + this.headerCookies.length === 0) return;
    const session = await browser.newBrowserCDPSession();
    session.on('Fetch.requestPaused', ({ requestId, request }) => {
      const headers = this.headersFor(request.url, request.headers);
      // The page may have gone meanwhile.
      session.send('Fetch.continueRequest', { requestId, headers }).catch(() => {});
    });
    await session.send('Fetch.enable');
  }

  private headersFor(address: string, given: Record<string, string>): Item[] | undefined {
    const headers = new Map(Object.entries(given).map(([name, value]) => [name.toLowerCase(), value]));
    if (this.origins.has(new URL(address).origin)) {
      // It would take the place of the jar's, which may be newer.
      headers.delete('cookie');
      for (const header of this.headers) headers.set(...header);
    } else {
      // A jar does not tell one port of a host from another.
      const pairs = headers.get('cookie')?.split('; ') ?? [];
      const others = pairs.filter(
        (pair) => !this.headerCookies.some(({ name, value }) => pair === `${name}=${value}`),
      );
      if (others.length === pairs.length) return undefined;
      headers.set('cookie', others.join('; '));
    }
    return [...headers].map(([name, value]) => ({ name, value }));
  }

  /** Fetches outside the browser, with credentials only for the hops that are to an audited origin. */
  async fetch(start: URL, timeout: number, basic?: BasicLogin): Promise<Response> {
    const signal = AbortSignal.timeout(timeout);
    for (let url = start, hops = 0; hops <= MOST_REDIRECTS; hops++) {
      const isAudited = this.origins.has(url.origin);
      const headers = new Headers(isAudited ? [...this.headers] : []);
      const cookies = isAudited ? this.state.cookies.filter((cookie) => isSentTo(url, cookie)) : [];
      if (cookies.length > 0)
        headers.set('cookie', cookies.map(({ name, value }) => `${name}=${value}`).join('; '));
      if (basic?.origin === url.origin)
        headers.set(
          'authorization',
          `Basic ${Buffer.from(`${basic.username}:${basic.password}`).toString('base64')}`,
        );
      const response = await fetch(url, { headers, signal, redirect: 'manual' });
      const next = response.status >= 300 && response.status < 400 && response.headers.get('location');
      if (!next) return response;
      await response.body?.cancel();
      url = new URL(next, url);
    }
    throw new Error('It redirects without end.');
  }
}

/** The `user:password@` of a URL. */
export interface BasicLogin {
  username: string;
  password: string;
  origin: string;
}
