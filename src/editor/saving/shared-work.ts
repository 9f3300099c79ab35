import { onePer } from '../../blocks/get-or-make.js';
import type { RecordFields } from '../../storage/index.js';
import type { EditorController } from '../controller.js';
import { createStore } from '../state/store.js';
import type { RecordCache } from '../stored/record-cache.js';
import { LocalDrafts, newKey, writerOf, type Offer } from './local-drafts.js';
import { looseEndsOf } from './loose-ends.js';
import { isSame } from './problem.js';

/** A reusable block or a menu that is on screen, and that the user may change. */
export interface Shared {
  cache: RecordCache;
  id: number;
  /** As the user sees it. A record that has been deleted has nothing. */
  read(): RecordFields | undefined;
  /** Makes a text its unsaved change, to `revision` or else the latest. Says whether it did. */
  restore(
    text: RecordFields,
    options: { revision?: string; takesFocus: boolean },
  ): boolean | Promise<boolean>;
}

export interface SharedOffer {
  shared: Shared;
  offer: Offer;
}

const nameOf = ({ cache, id }: Shared) => cache.nameOf(id);

/** The reusable blocks and menus in an editor, and the drafts that were left of them. */
class SharedWork {
  /** Begins the key of each of this editor's drafts, so that those of a post and its blocks are known to belong together. */
  readonly writer = newKey();
  readonly offer = createStore<SharedOffer | undefined>(undefined);
  private readonly shown = new Set<Shared>();
  /** The drafts that were found for each record, by its name. */
  private readonly left = new Map<string, LocalDrafts>();
  private readonly toSearch = new Set<string>();
  /** When the post's draft from each writer was restored. */
  private readonly restored = new Map<string, number>();

  constructor(private readonly editor: EditorController) {}

  /** One for each record. */
  get all(): Shared[] {
    return [...new Map([...this.shown].reverse().map((shared) => [nameOf(shared), shared])).values()];
  }

  /** Gives a function to call when it is no longer on screen. */
  show(shared: Shared): () => void {
    this.shown.add(shared);
    this.search(nameOf(shared));
    return () => {
      this.shown.delete(shared);
      if (this.offer.get()?.shared === shared) this.publish();
    };
  }

  /** Looks for drafts of a record, once for all the blocks that ask at one time. */
  search(name: string): void {
    if (this.toSearch.has(name)) return;
    this.toSearch.add(name);
    queueMicrotask(() => {
      this.toSearch.delete(name);
      void this.load(name);
    });
  }

  private async load(name: string) {
    const shared = this.all.find((one) => nameOf(one) === name);
    if (!shared) return void this.left.delete(name);
    const drafts = new LocalDrafts(
      shared.cache.storage.drafts,
      () => ({ post: name }),
      () => {},
    );
    this.left.set(name, drafts);
    await drafts.load(name);
    if (this.left.get(name) !== drafts) return;
    const { record } = shared.cache.storeOf(shared.id).get();
    if (record) drafts.drop(record);
    const along = drafts.offers.find(({ key, time }) => time <= (this.restored.get(writerOf(key)) ?? 0));
    if (along && this.shown.has(shared)) await this.restore({ shared, offer: along }, false);
    this.publish();
  }

  private publish() {
    const offers = this.all.flatMap((shared) =>
      (this.left.get(nameOf(shared))?.offers ?? []).map((offer) => ({ shared, offer })),
    );
    this.offer.set(offers.find(({ shared, offer }) => !isSame(offer, shared.read())));
  }

  /** The post's draft has been restored. Those of its blocks from the same editor follow as the blocks appear. */
  restoreAlong({ key }: Offer): void {
    this.restored.set(writerOf(key), Date.now());
    for (const name of this.left.keys()) this.search(name);
  }

  /** The draft stays on the device until `isSafe` comes true. */
  private answer({ shared, offer }: SharedOffer, isSafe: Promise<boolean>) {
    this.left.get(nameOf(shared))?.drop(offer, isSafe);
    this.publish();
  }

  async restore(found: SharedOffer, takesFocus = true): Promise<void> {
    const { shared, offer } = found;
    if (await shared.restore(offer, { revision: offer.revision, takesFocus }))
      this.answer(found, looseEndsOf(this.editor).writeDrafts());
  }

  discard(found: SharedOffer): void {
    const { shared, offer } = found;
    this.answer(found, shared.cache.keepReplaced(shared.id, offer, 'discarded'));
  }
}

export const sharedWorkOf = /* @__PURE__ */ onePer((editor: EditorController) => new SharedWork(editor));
