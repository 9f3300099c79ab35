import type { Page } from 'playwright-core';

const MASK = '[hidden]';

/** So many characters of a long secret give it away, as when a report cuts a name short. */
const PIECE = 16;

const SECRET_NAME =
  /token|secret|passw|pwd|auth(?!or(?!iz))|sess|jwt|bearer|credential|signature|bypass|[cx]srf|api.?key|(^|[^a-z])(key|sid|sig|pass|otp)$/i;

/** Words that are kept under such names, and are no secret. */
const PLAIN = /^(true|false|null|undefined|none|bearer|basic)$/i;

const looksRandom = (value: string) =>
  /^(?!\/|https?:)\S{10,}$/.test(value) && /\d/.test(value) && /[a-z]/i.test(value);

/** Fields of a report that hold only our own words, or a picture. */
const OURS = new Set(['mode', 'source', 'rule', 'wcag', 'impact', 'cause', 'jpegBase64']);

function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** How a page or a report may spell a value: in a URL, a form, base64, JSON or a selector. */
const spellingsOf = (value: string) => [
  value,
  attempt(() => decodeURIComponent(value)) ?? value,
  attempt(() => encodeURIComponent(value)) ?? value,
  attempt(() => encodeURI(value)) ?? value,
  new URLSearchParams({ '': value }).toString().slice(1),
  Buffer.from(value).toString('base64').replace(/=+$/, ''),
  JSON.stringify(value).slice(1, -1),
  value.replace(/[^\w\u0080-\uffff-]/g, '\\$&').replace(/^\d/, '\\3$& '),
];

const isSecretParameter = (name: string, value: string) =>
  SECRET_NAME.test(name) && (value.length >= PIECE || looksRandom(value) || !/key$|sess/i.test(name));

/** Hides what the addresses in a text call a token, a key or the like. */
export const hideParameters = (text: string): string =>
  text.replace(/([?&#;])([\w.-]+)=([^&#\s"',)]+)/g, (whole, mark: string, name: string, value: string) =>
    isSecretParameter(name, value) ? `${mark}${name}=${MASK}` : whole,
  );

const fold = (text: string) => text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());

/** Runs in a frame. */
function readShownText(): string {
  const read = (root: Document | ShadowRoot): string[] =>
    [...root.querySelectorAll<HTMLInputElement>('*')].flatMap((element) => [
      element.matches('input:not([type=password], [type=hidden]), textarea') ? element.value : '',
      ...(element.shadowRoot ? [element.shadowRoot.textContent ?? '', ...read(element.shadowRoot)] : []),
    ]);
  return [document.body?.innerText, ...read(document)].filter(Boolean).join('\n');
}

/** The credentials that an audit has met, so that it can keep them out of whatever it writes. */
export class Secrets {
  /** Pieces of them, by length. */
  private readonly pieces = new Map<number, Set<string>>();

  /** Adds what is known to be a credential. */
  add(value: string): void {
    // Fewer characters would be found everywhere.
    if (value.length < 4 || PLAIN.test(value)) return;
    for (const spelling of new Set(spellingsOf(value).map(fold))) {
      const length = Math.min(spelling.length, PIECE);
      const pieces = this.pieces.get(length) ?? new Set();
      this.pieces.set(length, pieces);
      for (let at = 0; at + length <= spelling.length; at++) pieces.add(spelling.slice(at, at + length));
    }
  }

  /** Adds a cookie or a stored value if its name or its look says so. A theme's "dark" must stay readable. */
  addStored(name: string, value: unknown): void {
    if (typeof value !== 'string') return this.addFields(value);
    const parsed =
      attempt((): unknown => JSON.parse(decodeURIComponent(value))) ??
      attempt((): unknown => JSON.parse(value));
    if (typeof parsed === 'object' && parsed) this.addFields(parsed);
    else if (SECRET_NAME.test(name) || looksRandom(value))
      this.add(typeof parsed === 'string' ? parsed : value);
  }

  /** An app's cached data is full of ids, so in it only a field's name or a JSON web token counts. */
  private addFields(data: unknown, name = ''): void {
    if (typeof data === 'string') {
      if (SECRET_NAME.test(name) || /^eyJ[\w-]+\.[\w-]+\./.test(data)) this.add(data);
      else if (/^[[{]/.test(data)) this.addFields(attempt((): unknown => JSON.parse(data)));
    } else if (typeof data === 'object' && data) {
      // A record may give its name in a field, beside its value.
      const { k, key, name: label, id } = data as Record<string, unknown>;
      const own = [k, key, label, id].find((one) => typeof one === 'string');
      for (const [field, value] of Object.entries(data))
        if (value !== own) this.addFields(value, /^v(alue)?$/.test(field) ? (own ?? name) : field);
    }
  }

  addHeader(name: string, value: string): void {
    if (/^(accept|user-agent$|referer$|origin$)/i.test(name)) return;
    const [, scheme, token = value] = /^(\w+) +(\S+)$/.exec(value) ?? [];
    if (SECRET_NAME.test(name) || token.length >= 8) this.add(token);
    if (scheme?.toLowerCase() === 'basic')
      this.add(Buffer.from(token, 'base64').toString().replace(/^.*?:/, ''));
  }

  /** Adds an address's password, and what its query or fragment calls a token, a key or the like. */
  addAddress(address: string): void {
    if (!URL.canParse(address)) return;
    const { username, password, searchParams, hash } = new URL(address);
    const secret = password || username;
    this.add(attempt(() => decodeURIComponent(secret)) ?? secret);
    for (const [name, value] of [...searchParams, ...new URLSearchParams(hash.replace(/^#(.*\?)?/, ''))])
      if (isSecretParameter(name, value)) this.add(value);
  }

  hide(text: string): string {
    return this.hidePieces(hideParameters(text));
  }

  private hidePieces(text: string): string {
    if (this.pieces.size === 0) return text;
    const folded = fold(text);
    const isLetter = (at: number) => /[a-z]/.test(folded[at] ?? '');
    let result = '';
    let end = -1;
    for (let at = 0; at < text.length; at++) {
      for (const [length, pieces] of this.pieces) {
        if (!pieces.has(folded.slice(at, at + length))) continue;
        // A short password may be part of an ordinary word.
        if (length < 8 && (isLetter(at - 1) || isLetter(at + length))) continue;
        if (at > end) result += MASK;
        end = Math.max(end, at + length);
      }
      if (at >= end) result += text[at];
    }
    return result;
  }

  /** A copy of a report, with every secret hidden. */
  hideIn<Data>(data: Data): Data {
    if (typeof data === 'string') return this.hide(data) as Data;
    if (Array.isArray(data)) return data.map((item: unknown) => this.hideIn(item)) as Data;
    if (typeof data !== 'object' || !data) return data;
    return Object.fromEntries(
      Object.entries(data).map(([key, value]) => [key, OURS.has(key) ? value : this.hideIn(value)]),
    ) as Data;
  }

  /** Whether a picture of the page would show one. */
  async areShownOn(page: Page): Promise<boolean> {
    if (this.pieces.size === 0) return false;
    const frames = page.frames().filter((frame) => frame.url() !== '');
    const texts = await Promise.all(frames.map((frame) => frame.evaluate(readShownText).catch(() => '')));
    return texts.some((text) => this.hidePieces(text) !== text);
  }
}
