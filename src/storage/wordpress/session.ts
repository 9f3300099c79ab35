import { StorageError } from '../storage.js';
import { loggedOut } from './errors.js';
import type { WordPressOptions } from './options.js';
import type { Site } from './site.js';
import { transmit } from './transport.js';
import { asFields, asText } from './values.js';

/** A login, ready to send. */
export interface Pass {
  headers: Record<string, string>;
  /** Only with a password. */
  username?: string;
  /** What must never show in a message. */
  secrets: string[];
}

export interface Session {
  getPass(): Promise<Pass>;
  /** A pass to try in place of one that was refused, if there is one. Requests that fail together share it. */
  renew(refused: Pass): Promise<Pass | undefined>;
  /** Takes the fresh nonce that came with a reply to `used`. */
  refresh(used: Pass, nonce: string | undefined): void;
}

const isNonce = (text: string) => /^[\w-]{1,128}$/.test(text);
const noncePass = (nonce: string): Pass => ({ headers: { 'X-WP-Nonce': nonce }, secrets: [nonce] });

function toPass(login: unknown, mayUsePassword: boolean): Pass {
  const refuse = (fault: string) => new TypeError(`createWordPressStorage: ${fault}`);
  const { nonce, username, applicationPassword } = asFields(login);
  if ((nonce === undefined) === (applicationPassword === undefined))
    throw refuse(
      'give either "username" and "applicationPassword", or "nonce", or a "login" that returns one.',
    );
  if (nonce !== undefined) {
    if (isNonce(asText(nonce))) return noncePass(asText(nonce));
    throw refuse('"nonce" must be what wp_create_nonce( \'wp_rest\' ) returns.');
  }
  const [name, password] = [asText(username).trim(), asText(applicationPassword).trim()];
  if (!name || name.includes(':')) throw refuse('"username" must be a name or email address, with no colon.');
  if (!password) throw refuse('"applicationPassword" must be a string that is not empty.');
  if (!mayUsePassword)
    throw refuse('plain HTTP would expose the password. Use an https "url", or set "allowInsecureHttp".');
  // `btoa` alone would send Latin-1, or throw.
  const token = btoa(String.fromCharCode(...new TextEncoder().encode(`${name}:${password}`)));
  return { headers: { Authorization: `Basic ${token}` }, username: name, secrets: [token, password] };
}

/** Holds the login where only these functions can reach it. */
export function createSession(site: Site, options: WordPressOptions, timeout: number): Session {
  const mayUsePassword = !site.isExposed || options.allowInsecureHttp === true;
  const login = 'login' in options && typeof options.login === 'function' ? options.login : undefined;
  let pass = login ? undefined : toPass(options, mayUsePassword);
  let starting: Promise<Pass> | undefined;
  let renewing: Promise<Pass | undefined> | undefined;

  async function askHost(wasRefused: boolean): Promise<Pass> {
    let answer: unknown;
    try {
      answer = await login?.({ wasRefused });
    } catch (error) {
      throw error instanceof StorageError ? error : loggedOut();
    }
    return toPass(answer, mayUsePassword);
  }

  /** A nonce lasts a day at most, and ends with its login. WordPress gives another to whoever has a cookie. */
  async function askSite(): Promise<Pass | undefined> {
    const url = new URL('wp-admin/admin-ajax.php?action=rest-nonce', site.home);
    const reply = await transmit({ url, headers: {}, credentials: 'include' }, timeout).catch(
      () => undefined,
    );
    const nonce =
      reply?.status === 200 ? /(?:^|[\s>])([\da-f]{10})$/.exec(reply.text.trim())?.[1] : undefined;
    return nonce ? noncePass(nonce) : undefined;
  }

  const isSame = (one: Pass, other: Pass) => one.secrets[0] === other.secrets[0];

  async function replace(refused: Pass): Promise<Pass | undefined> {
    let next = refused.username ? undefined : await askSite();
    if (login && (!next || isSame(next, refused))) next = await askHost(true);
    if (!next || isSame(next, refused)) return undefined;
    return (pass = next);
  }

  return {
    getPass: async () =>
      pass ??
      (starting ??= askHost(false)
        .then((first) => (pass = first))
        .finally(() => (starting = undefined))),
    async renew(refused) {
      if (pass && !isSame(pass, refused)) return pass;
      return (renewing ??= replace(refused).finally(() => (renewing = undefined)));
    },
    refresh(used, nonce) {
      if (used === pass && !used.username && nonce && isNonce(nonce)) pass = noncePass(nonce);
    },
  };
}
