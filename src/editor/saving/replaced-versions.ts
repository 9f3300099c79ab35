import { onePer } from '../../blocks/get-or-make.js';
import type { Draft, DraftStore, RecordFields, Storage } from '../../storage/index.js';
import { createStore } from '../state/store.js';
import { newKey } from './local-drafts.js';
import { fieldsOf, inTime, isSame } from './problem.js';

/** A text that another took the place of. */
export interface Version extends Draft {
  /** Whether it will go with the page, as the device did not take it. */
  isInMemory?: boolean;
}

const shelfOf = (name: string) => `${name}/replaced`;

/** Texts that were replaced or discarded, kept among a storage's drafts until the user deletes them. */
class ReplacedVersions {
  /** How many each record is known to have, by its name, such as `post/12`. */
  readonly counts = createStore<ReadonlyMap<string, number>>(new Map());
  /** Set when the device does not take one, until the user has taken note. */
  readonly isAtRisk = createStore(false);
  /** Those that the device does not have, or not yet. */
  private unwritten: { name: string; version: Version }[] = [];

  constructor(private readonly drafts: DraftStore | undefined) {}

  /** The latest first. Rejects if the device's cannot be read. */
  private async read(name: string): Promise<Version[]> {
    const written = (await inTime(this.drafts?.list(shelfOf(name)))) ?? [];
    const others = this.unwrittenOf(name).filter(({ key }) => !written.some((one) => one.key === key));
    return [...written, ...others].sort((a, b) => b.time - a.time);
  }

  private unwrittenOf(name: string): Version[] {
    return this.unwritten.flatMap((one) => (one.name === name ? { ...one.version, isInMemory: true } : []));
  }

  /** It never rejects: with an `error`, they are only those in memory. */
  async list(name: string): Promise<{ versions: Version[]; error?: unknown }> {
    const found = await this.read(name).then(
      (versions) => ({ versions }),
      (error: unknown) => ({ versions: this.unwrittenOf(name).reverse(), error }),
    );
    const count = found.versions.length;
    if (count !== (this.counts.get().get(name) ?? 0))
      this.counts.set(new Map(this.counts.get()).set(name, count));
    return found;
  }

  /** Starts to write before it returns. Says whether the device has the text, if it has anything worth keeping. */
  async keep(name: string, text: RecordFields, reason: Draft['reason'], time = Date.now()): Promise<boolean> {
    if (!text.title && !text.content.trim()) return true;
    const entry = { name, version: { key: newKey(), ...fieldsOf(text), time, reason: reason ?? 'replaced' } };
    this.unwritten.push(entry);
    let isWritten = false;
    try {
      await inTime(this.drafts?.put(shelfOf(name), entry.version));
      isWritten = this.drafts !== undefined;
    } catch {
      // It can still be had from memory.
    }
    if (isWritten) this.unwritten = this.unwritten.filter((one) => one !== entry);
    else this.isAtRisk.set(true);
    const { versions } = await this.list(name);
    // Of those with one text, every writer spares the same.
    const [, ...repeats] = versions
      .filter((one) => isSame(text, one))
      .sort((a, b) => Number(a.isInMemory ?? 0) - Number(b.isInMemory ?? 0) || b.key.localeCompare(a.key));
    for (const repeat of repeats) await this.remove(name, repeat).catch(() => {});
    return isWritten;
  }

  async remove(name: string, { key, isInMemory }: Version): Promise<void> {
    this.unwritten = this.unwritten.filter(({ version }) => version.key !== key);
    if (!isInMemory) await this.drafts?.remove(shelfOf(name), key);
    await this.list(name);
  }

  /** For a post that has got an id. Only the versions of `texts` go with it: every new post has the same name. */
  async move(from: string, to: string, texts: readonly RecordFields[]): Promise<void> {
    for (const version of (await this.list(from)).versions) {
      if (!texts.some((text) => isSame(text, version))) continue;
      const isKept = await this.keep(to, version, version.reason, version.time);
      if (isKept || version.isInMemory) await this.remove(from, version).catch(() => {});
    }
  }
}

export const replacedIn = /* @__PURE__ */ onePer((storage: Storage) => new ReplacedVersions(storage.drafts));
