import { onePer } from '../../blocks/get-or-make.js';
import type { EditorController } from '../controller.js';
import { createStore } from '../state/store.js';

/** Work that is in the editor, and not in the post's markup. */
interface LooseEnd {
  /** Markup that is being typed, or a change to a reusable block or a menu. */
  kind: 'markup' | 'shared';
  /** Puts it in the post, if it can, and then takes it off the list. */
  apply?(): void;
  /** The post's markup as it would be with it. */
  read?(): string | undefined;
}

class LooseEnds {
  readonly store = createStore<ReadonlyMap<object, LooseEnd>>(new Map());

  get all(): LooseEnd[] {
    return [...this.store.get().values()];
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
