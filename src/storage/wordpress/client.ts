import { __, sprintf } from '../../i18n/index.js';
import { StorageError } from '../storage.js';
import { bodyOf, itemsOf, loggedOut, passwordRefused, unreadable } from './errors.js';
import type { WordPressOptions } from './options.js';
import { readReply, type Reply } from './reply.js';
import { createSession, type Pass, type Session } from './session.js';
import { locateSite, type Query, type Site } from './site.js';
import { transmit, type Outgoing } from './transport.js';
import { asFields, isId, type Fields } from './values.js';

/** The most that WordPress gives at once. */
export const PER_PAGE = 100;
const MAX_PAGES = 50;
/** A day. A timer of some weeks would overflow, and fire at once. */
const MAX_TIMEOUT = 86_400_000;

interface Sending extends Pick<Outgoing, 'signal' | 'onProgress'> {
  /** Makes it a POST: of JSON, or of a `Blob` as its own type. */
  body?: object;
}

const isLoginRefused = ({ status, code }: Reply) => status === 401 || code === 'rest_cookie_invalid_nonce';

/** Speaks to the REST API of one site, as one user. */
export class Client {
  readonly site: Site;
  readonly #session: Session;
  readonly #timeout: number;
  #userId?: number;

  constructor(options: WordPressOptions) {
    const { url, timeout = 30_000 } = options;
    if (typeof timeout !== 'number' || !(timeout > 0))
      throw new TypeError('createWordPressStorage: "timeout" must be a number of milliseconds above 0.');
    this.site = locateSite(url);
    this.#timeout = Math.min(timeout, MAX_TIMEOUT);
    this.#session = createSession(this.site, options, this.#timeout);
  }

  async #attempt(pass: Pass, url: URL, { body, ...rest }: Sending, cookies: RequestCredentials = 'omit') {
    const content = body instanceof Blob ? body : body && JSON.stringify(body);
    // WordPress lets a page of another origin send only a few headers, and `Accept` is always free.
    const headers: Record<string, string> = { ...pass.headers, Accept: 'application/json, */*;q=0.1' };
    if (body) headers['Content-Type'] = body instanceof Blob ? body.type : 'application/json';
    // A cookie outranks a password, and without its nonce makes the request anonymous.
    const credentials = pass.username ? cookies : 'include';
    const reply = readReply(
      await transmit({ ...rest, url, headers, credentials, body: content }, this.#timeout),
    );
    this.#session.refresh(pass, reply.header('X-WP-Nonce'));
    for (const secret of pass.secrets) reply.message &&= reply.message.replaceAll(secret, '…');
    return reply;
  }

  /** Gives any reply, an error too, unless it refuses the login even after that has been renewed. */
  async send(route: string, query?: Query, sending: Sending = {}): Promise<Reply> {
    const url = this.site.addressOf(route, query);
    let pass = await this.#session.getPass();
    let reply = await this.#attempt(pass, url, sending);
    if (!isLoginRefused(reply)) return reply;
    // WordPress has done nothing yet, so even a POST can be sent again.
    const renewed = await this.#session.renew(pass);
    if (renewed) reply = await this.#attempt((pass = renewed), url, sending);
    if (isLoginRefused(reply)) throw pass.username ? passwordRefused(reply) : loggedOut();
    return reply;
  }

  /** Calls `admin-ajax.php`, which knows a user only by a cookie. Gives nothing for a password, or with no answer. */
  async sendAjax(form: Record<string, string>): Promise<Fields | undefined> {
    if (await this.getUsername()) return undefined;
    const request: Outgoing = {
      url: new URL('wp-admin/admin-ajax.php', this.site.home),
      headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
      credentials: 'include',
      body: String(new URLSearchParams(form)),
    };
    return transmit(request, this.#timeout).then(
      (reply) => asFields(readReply(reply).body),
      () => undefined,
    );
  }

  /** Whether a password is refused when the page's cookies go with it, as they must with `XMLHttpRequest`. */
  async isSpoiltByCookies(route: string, query: Query, sending: Sending): Promise<boolean> {
    const pass = await this.#session.getPass();
    if (!pass.username || globalThis.origin !== this.site.home.origin) return false;
    return isLoginRefused(
      await this.#attempt(pass, this.site.addressOf(route, query), sending, 'same-origin'),
    );
  }

  /** One page of a list, from 1. */
  async page(route: string, query: Query, page: number) {
    const reply = await this.send(route, { ...query, page });
    if (reply.code?.endsWith('_invalid_page_number')) return { items: [], hasMore: false };
    const items = itemsOf(reply).map(asFields);
    const total = parseInt(reply.header('X-WP-TotalPages') ?? '', 10);
    // A short page is not the last: WordPress takes out what the user may not see after it has counted.
    return { items, total, hasMore: Number.isNaN(total) ? items.length > 0 : page < total };
  }

  /** Every item of a list, by id. */
  async all(route: string, query: Query): Promise<Fields[]> {
    // Any other order has ties, which change places between pages.
    const paging = { orderby: 'id', per_page: PER_PAGE };
    // An item that is added meanwhile can push another onto the next page.
    const found = new Map<unknown, Fields>();
    for (let page = 1; page <= MAX_PAGES; page++) {
      const { items, total = 0, hasMore } = await this.page(route, { ...query, ...paging }, page);
      if (total > MAX_PAGES) break;
      for (const item of items) found.set(item.id, item);
      if (!hasMore) return [...found.values()];
    }
    throw new StorageError(
      'too-large',
      // translators: %d is a number of posts, blocks or the like.
      sprintf(__('The site has more than %d of these, too many to list.', 'quoin'), MAX_PAGES * PER_PAGE),
    );
  }

  async getUserId(): Promise<number> {
    if (this.#userId) return this.#userId;
    const { id } = asFields(bodyOf(await this.send('/wp/v2/users/me', { _fields: 'id' })));
    if (!isId(id)) throw unreadable();
    return (this.#userId = id);
  }

  /** Only a login by password has one. */
  async getUsername(): Promise<string | undefined> {
    return (await this.#session.getPass()).username;
  }
}
