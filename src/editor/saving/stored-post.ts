import { __ } from '../../i18n/index.js';
import type { AutosaveResult, PostKind, RecordFields, Storage, StoredRecord } from '../../storage/index.js';
import { fieldsOf, inTime, isSame, toProblem } from './problem.js';

/** A site may trim what it is sent. */
const isAlike = (a: RecordFields, b: RecordFields) =>
  a.title.trim() === b.title.trim() && a.content.trim() === b.content.trim();

const conflictWith = (theirs: StoredRecord) =>
  Object.assign(new Error(__('It has been changed elsewhere since you opened it.', 'quoin')), {
    code: 'conflict',
    theirs,
  });

const missing = () => Object.assign(new Error(__('It has been deleted.', 'quoin')), { code: 'missing' });

/** What is known of the storage's copy of a post. Its caller sends one request at a time. */
export class StoredPost {
  /** The latest revision that this editor has taken account of. A new post has none. */
  record?: StoredRecord;
  /** What was last autosaved beside the record. */
  autosaved?: RecordFields;
  previewUrl?: string;
  /** Texts that were sent and not answered. The storage may have any of them. */
  private unanswered: RecordFields[] = [];
  /** Whether the storage has shown, since the last of them was sent, that the revision is still the known one. */
  private isSure = true;
  private sendCount = 0;
  /** Whether the next save goes ahead though someone else is editing the post. */
  overridesLock = false;

  constructor(
    private readonly storage: Storage,
    private readonly kind: PostKind,
    /** The text that counts as saved: as it was sent, though a site may have tidied it. */
    public base: RecordFields,
    /** Hears of a reply that came after it was given up on. */
    private readonly onLateReply: (record: StoredRecord) => void,
  ) {}

  /** Whether the storage is known to have this text. */
  has(text: RecordFields): boolean {
    return isSame(text, this.base) && (this.isSure || this.unanswered.every((sent) => isSame(text, sent)));
  }

  adopt(record: StoredRecord, base: RecordFields = record): void {
    this.record = record;
    this.base = fieldsOf(base);
    this.unanswered = [];
    this.autosaved = this.previewUrl = undefined;
  }

  /** Takes on a revision that holds nothing but this editor's own text. Says whether it is one. */
  private recognise(found: StoredRecord): boolean {
    const own =
      this.unanswered.findLast((sent) => isAlike(sent, found)) ?? (isSame(found, this.record) && this.base);
    if (own) this.adopt(found, own);
    return Boolean(own);
  }

  private async send(text: RecordFields, request: () => Promise<AutosaveResult>): Promise<AutosaveResult> {
    const count = ++this.sendCount;
    const { record: before } = this;
    const isRepeat = this.unanswered.some((sent) => isSame(text, sent));
    if (!isRepeat) this.unanswered.push(text);
    this.isSure = false;
    let reply: Promise<AutosaveResult> | undefined;
    try {
      reply = request();
      const result = await inTime(reply);
      if (result.record) this.adopt(result.record, text);
      else this.unanswered = this.unanswered.filter((sent) => !isSame(text, sent));
      this.isSure = true;
      return result;
    } catch (error) {
      const isRefusal = toProblem(error, 'save').code !== 'unavailable';
      if (isRefusal && !isRepeat) this.unanswered = this.unanswered.filter((sent) => sent !== text);
      reply?.then(
        ({ record }) => {
          if (!record || count !== this.sendCount || this.record !== before) return;
          this.adopt(record, text);
          this.onLateReply(record);
        },
        () => {},
      );
      throw error;
    }
  }

  /** Sends against the known revision, and once more if what stood in the way was no one else's text. */
  private async write(
    text: RecordFields,
    known: StoredRecord,
    request: (revision: string) => Promise<AutosaveResult>,
  ): Promise<AutosaveResult> {
    try {
      return await this.send(text, () => request(known.revision));
    } catch (error) {
      if (toProblem(error, 'save').code !== 'conflict') throw error;
      const found = await inTime(this.storage.get(this.kind, known.id));
      if (!found) throw missing();
      if (isSame(text, found)) {
        this.adopt(found);
        return { record: found };
      }
      if (!this.recognise(found)) throw conflictWith(found);
      return this.send(text, () => request(found.revision));
    }
  }

  /** A post whose creation went unanswered may exist. If so it is the newest, and is not made twice. */
  private async findCreated() {
    try {
      const records = await inTime(this.storage.list(this.kind));
      const [newest] = records.toSorted((a, b) => b.id - a.id);
      if (newest && !this.record && !isAlike(newest, this.base)) this.recognise(newest);
    } catch {
      // A second copy is better than none.
    }
  }

  async save(text: RecordFields): Promise<void> {
    const { storage, kind, overridesLock } = this;
    this.overridesLock = false;
    if (!this.record && this.unanswered.length > 0) await this.findCreated();
    const { record } = this;
    if (!record) await this.send(text, async () => ({ record: await storage.create(kind, fieldsOf(text)) }));
    // A site keeps a revision of a save, and none of an autosave that went into the post.
    else if (!this.has(text) || this.autosaved)
      await this.write(text, record, async (revision) => ({
        record: await storage.update(kind, record.id, fieldsOf(text), revision, { overridesLock }),
      }));
  }

  /** An autosave is also made of text that is saved, when it has an older autosave to replace. */
  needsAutosave(text: RecordFields): boolean {
    if (!this.record || !this.storage.autosave) return false;
    return this.autosaved ? !isSame(text, this.autosaved) : !this.has(text);
  }

  async autosave(text: RecordFields): Promise<void> {
    const { storage, kind, record } = this;
    if (!record) return;
    const result = await this.write(
      text,
      record,
      async (revision) => (await storage.autosave?.(kind, record.id, fieldsOf(text), revision)) ?? {},
    );
    this.autosaved = text;
    this.previewUrl = result.previewUrl;
  }

  /** Rejects if the post has been deleted, or changed by someone else. Says whether it learnt that it has not. */
  async check(): Promise<boolean> {
    const { record, sendCount } = this;
    if (!record) return false;
    let found: StoredRecord | undefined;
    try {
      found = await inTime(this.storage.get(this.kind, record.id));
    } catch {
      return false;
    }
    // A save has overtaken the read.
    if (sendCount !== this.sendCount || record !== this.record) return false;
    if (!found) throw missing();
    if (found.revision !== record.revision && !this.recognise(found)) throw conflictWith(found);
    this.isSure = true;
    return true;
  }

  /** The next save creates a post. */
  forget(): void {
    this.record = this.autosaved = this.previewUrl = undefined;
    this.unanswered = [];
  }
}
