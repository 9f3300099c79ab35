import type { Draft, DraftStore, RecordFields } from '../../storage/index.js';
import { describeCause } from '../describe-cause.js';
import { fieldsOf, inTime, isSame } from './problem.js';

/** Text that the user can bring back. */
export interface Offer extends Draft {
  /** `aside` is what the editor held when another version took its place. */
  source: 'draft' | 'autosave' | 'aside';
}

/** Unsaved text, and the post and revision that it belongs to. */
export interface Unsaved {
  post: string;
  revision?: string;
  text?: RecordFields;
}

const WRITE_MS = 250;

/** The drafts that editors on this page are writing. A store lists them, but they are not left over. */
const liveKeys = /* @__PURE__ */ new Set<string>();

export const newKey = () => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;

/** Names the editor that wrote a draft. */
export const writerOf = (key: string) => key.replace(/\/.*/, '');

/** One editor's draft of one record, and those that others left behind. */
export class LocalDrafts {
  /** The latest first. */
  offers: readonly Offer[] = [];
  /** Why the last write failed, if it did. */
  error?: string;
  private readonly key: string;
  /** Where each offer is kept. A new post's stay where they are when it gets an id. */
  private readonly homes = new Map<string, string>();
  private written?: Unsaved;
  /** Whether it has been left and taken up again since it was written. It may then have been offered, and answered. */
  private wasLeft = false;
  private timer?: ReturnType<typeof setTimeout>;
  private writing: Promise<boolean> = Promise.resolve(true);

  constructor(
    private readonly store: DraftStore | undefined,
    private readonly read: () => Unsaved,
    private readonly onChange: () => void,
    writer = newKey(),
  ) {
    this.key = `${writer}/${newKey()}`;
  }

  setLive(isLive: boolean): void {
    this.wasLeft ||= isLive && this.written !== undefined;
    if (isLive) liveKeys.add(this.key);
    else liveKeys.delete(this.key);
  }

  private report(error: string | undefined) {
    if (error === this.error) return;
    this.error = error;
    this.onChange();
  }

  private async put(post: string, draft: Draft): Promise<boolean> {
    try {
      await this.store?.put(post, draft);
      this.report(undefined);
      return true;
    } catch (error) {
      this.report(describeCause(error));
      return false;
    }
  }

  private async remove(post: string, key: string) {
    try {
      await this.store?.remove(post, key);
    } catch {
      // It is offered again, or dropped then if the post has its text.
    }
  }

  /**
   * The wait is not put off by further changes, so that non-stop typing is written too. It is by a write that is under
   * way, as on a slow disk a queue of them would each hold a copy of the post.
   */
  schedule(): void {
    if (!this.store || this.timer !== undefined) return;
    const timer = (this.timer = setTimeout(() => {
      const write = () => this.timer === timer && this.flush();
      void inTime(this.writing).then(write, write);
    }, WRITE_MS));
  }

  /** Writes at once, before it returns. Says whether the device has the text. */
  flush(): Promise<boolean> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { written, key } = this;
    const now = this.read();
    const { post, revision, text } = now;
    if (!text) {
      this.written = undefined;
      if (!written) return Promise.resolve(true);
      void this.remove(written.post, key);
      this.report(undefined);
      return Promise.resolve(true);
    }
    const isWritten = written?.post === post && written.revision === revision && isSame(text, written.text);
    if (isWritten && !this.error && !this.wasLeft) return this.writing;
    this.written = now;
    this.wasLeft = false;
    const oldPost = written?.post ?? post;
    return (this.writing = this.put(post, { key, ...fieldsOf(text), revision, time: Date.now() }).then(
      (isKept) => {
        if (isKept && oldPost !== post) void this.remove(oldPost, key);
        return isKept;
      },
    ));
  }

  /** Finds what is left of earlier visits. */
  async load(post: string): Promise<void> {
    try {
      const drafts = (await inTime(this.store?.list(post))) ?? [];
      for (const draft of drafts) {
        if (draft.key === this.key || liveKeys.has(draft.key) || this.homes.has(draft.key)) continue;
        this.homes.set(draft.key, post);
        this.list({ ...draft, source: 'draft' });
      }
    } catch (error) {
      this.error = describeCause(error);
    }
  }

  private list(offer: Offer) {
    this.offers = [...this.offers, offer].sort((a, b) => b.time - a.time);
  }

  /** Offers a text, and keeps it on the device until the offer is answered. */
  add(offer: Omit<Offer, 'key'>): void {
    if (this.offers.some((other) => isSame(offer, other))) return;
    const { post } = this.read();
    const key = newKey();
    this.homes.set(key, post);
    this.list({ ...offer, key });
    void this.put(post, { key, ...fieldsOf(offer), revision: offer.revision, time: offer.time });
  }

  /** Drops the offers of this text. They leave the device only if `isSafe` comes true. */
  drop(text: RecordFields, isSafe: Promise<boolean> = Promise.resolve(true)): void {
    for (const { key } of this.offers.filter((offer) => isSame(text, offer)))
      void isSafe.then((may) => (may ? this.remove(this.homes.get(key) ?? '', key) : undefined));
    if (this.offers.some((offer) => isSame(text, offer)))
      this.offers = this.offers.filter((offer) => !isSame(text, offer));
  }
}
