import { checkReadable } from '../../blocks/check-readable.js';
import { onePer } from '../../blocks/get-or-make.js';
import type { RecordFields } from '../../storage/index.js';
import type { EditorController } from '../controller.js';
import { createStore } from '../state/store.js';
import type { LocalDrafts } from './local-drafts.js';

/** Work that is in the editor, and not in the post's markup. */
interface LooseEnd {
  /** Markup that is being typed, or a change to a reusable block or a menu. */
  kind: 'markup' | 'shared';
  /** Puts it in the post, if it can, and then takes it off the list. */
  apply?(): void;
  /** The post's markup as it would be with it. */
  read?(): string | undefined;
  /** The name of the reusable block or menu, such as `block/5`. */
  name?: string;
  /** That record with the change. */
  text?(): RecordFields | undefined;
  /** Stores that record, and says whether it did. It never rejects. */
  save?(): Promise<boolean>;
  drafts?: LocalDrafts;
}

class LooseEnds {
  readonly store = createStore<ReadonlyMap<object, LooseEnd>>(new Map());
  /** Whether the editor is mounted. */
  readonly isAttached = createStore(false);

  get all(): LooseEnd[] {
    return [...this.store.get().values()];
  }

  /** Says whether the device has them all. */
  async writeDrafts(): Promise<boolean> {
    return (await Promise.all(this.all.flatMap(({ drafts }) => drafts?.flush() ?? []))).every(Boolean);
  }

  /** Says whether the storage has all the reusable blocks and menus. */
  async saveShared(): Promise<boolean> {
    return (await Promise.all(this.all.flatMap((end) => end.save?.() ?? []))).every(Boolean);
  }

  /** Call it again whenever what `read` gives changes. */
  set(owner: object, end: LooseEnd | undefined): void {
    const next = new Map(this.store.get());
    if (end) next.set(owner, end);
    else if (!next.delete(owner)) return;
    this.store.set(next);
  }
}

export const looseEndsOf = /* @__PURE__ */ onePer<EditorController, LooseEnds>(() => new LooseEnds());

/** The post's markup with typing that it has not taken yet, if there is any. */
export const readTyped = (editor: EditorController): string | undefined =>
  looseEndsOf(editor)
    .all.find(({ read }) => read)
    ?.read?.();

/** Typing that is past a limit is in no draft, which could then not be opened. */
export function readTypedIfReadable(editor: EditorController): string | undefined {
  const typed = readTyped(editor);
  try {
    checkReadable(typed ?? '', editor.state.registry.getBlockType);
    return typed;
  } catch {
    return undefined;
  }
}
