import type { RecordFields } from '../../storage/index.js';
import type { EditorController } from '../controller.js';
import { LocalDrafts } from '../saving/local-drafts.js';
import { looseEndsOf } from '../saving/loose-ends.js';
import { isSame } from '../saving/problem.js';
import { sharedWorkOf } from '../saving/shared-work.js';
import type { Store } from '../state/store.js';
import { subscribeAll } from '../subscribe-all.js';
import type { RecordCache } from './record-cache.js';

/** How an edit of a reusable block or a menu stands. */
export interface Standing {
  /** What the storage does not have, if anything. */
  text?: RecordFields;
  /** The revision that it is a change to. */
  revision?: string;
  /** Whether its block is in the post that is open. */
  isInPost: boolean;
}

interface SharedEdit {
  /** Changes when the edit does, other than by the post's state. */
  store: Store<unknown>;
  /** Gives nothing once the edit is over for good. */
  read(): Standing | undefined;
  /** Says whether the storage took it. It never rejects, nor saves over another's version. */
  save(): Promise<boolean>;
}

/**
 * Keeps a draft of an edit of stored content, and has the editor count it as unsaved and save it with the post. No
 * component does this, since code view, another post or an unmount takes the block away while the edit is unsaved.
 */
export function followEdit(editor: EditorController, cache: RecordCache, id: number, edit: SharedEdit): void {
  const looseEnds = looseEndsOf(editor);
  const work = sharedWorkOf(editor);
  const name = cache.nameOf(id);
  let now: Standing | undefined;
  let isLive = false;
  const drafts = new LocalDrafts(cache.storage.drafts, () => ({ ...now, post: name }), list, work.writer);

  function list() {
    const end = { kind: 'shared', save: edit.save, drafts, text: () => now?.text, name } as const;
    looseEnds.set(edit, isLive ? end : undefined);
  }

  function hear() {
    const [before, wasLive] = [now, isLive];
    now = edit.read();
    if (!now) stop();
    isLive = Boolean(now?.text && now.isInPost && looseEnds.isAttached.get());
    const isAsBefore = now?.text ? isSame(now.text, before?.text) : !before?.text;
    if (isLive === wasLive && isAsBefore && now?.revision === before?.revision) return;
    if (isLive) drafts.schedule();
    else void drafts.flush();
    if (isLive === wasLive) return;
    drafts.setLive(isLive);
    list();
    // A draft that is left behind can be offered, and one that is taken up again no longer.
    if (now?.text && before?.text) work.search(name);
  }

  const stop = subscribeAll([edit.store, editor.post.store, looseEnds.isAttached], hear);
  hear();
}
