import { hasFocusWithin } from '../../a11y/active-element.js';
import type { Field } from '../canvas/canvas-view.js';
import type { EditorController } from '../controller.js';
import { createStore } from '../state/store.js';
import { createBlockOpener } from './block-opener.js';
import type { Opener } from './completer.js';
import { findTrigger, type Trigger } from './trigger.js';

export interface Session extends Trigger {
  field: Field;
}

const isSame = (a: Session | undefined, b: Session | undefined) =>
  a?.field.handle === b?.field.handle && a?.start === b?.start && a?.completer.name === b?.completer.name;

/** Follows the typing in one editor, and holds the trigger whose list is open. */
export class Sessions {
  readonly current = createStore<Session | undefined>(undefined);
  /** The trigger that was last closed, which stays closed for as long as the caret is after it. */
  private closed?: Session;
  readonly blocks: Opener;

  constructor(private readonly editor: EditorController) {
    this.blocks = createBlockOpener(editor);
  }

  private find(): Session | undefined {
    const { view, state, settings } = this.editor;
    const { selection, isReadOnly } = state;
    const field =
      selection?.start.clientId === selection?.end.clientId ? view.fieldOf(selection?.start) : undefined;
    const text =
      !isReadOnly &&
      field?.handle.element &&
      hasFocusWithin(field.handle.element) &&
      field.handle.getTextAround();
    const trigger = text && findTrigger([...settings.get().completers, this.blocks], ...text);
    return field && trigger ? { ...trigger, field } : undefined;
  }

  /** Returns a function that stops it. */
  follow(): () => void {
    const { editor, current } = this;
    let { tree } = editor.state;
    return editor.post.store.subscribe(() => {
      const { state } = editor;
      // A new `value` may only be the owner's answer to the last key.
      const isEdit = state.tree !== tree && state.cause !== 'load';
      tree = state.tree;
      const open = current.get();
      // Moving the caret, or undoing, opens nothing.
      if (!open && !isEdit) return;
      const found = isEdit && state.cause !== 'edit' ? undefined : this.find();
      if (!isSame(found, this.closed)) this.closed = undefined;
      if (!found || this.closed) current.set(undefined);
      else if (!isSame(found, open)) current.set(isEdit && !found.query.includes(' ') ? found : undefined);
      else if (found.query !== open?.query) current.set(found);
    });
  }

  close = (): void => {
    this.closed = this.current.get() ?? this.closed;
    this.current.set(undefined);
  };
}
