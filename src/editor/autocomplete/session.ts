import { hasFocusWithin } from '../../a11y/active-element.js';
import { __, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { Field } from '../canvas/canvas-view.js';
import type { EditorController } from '../controller.js';
import { noteAdded } from '../inserter/add-item.js';
import type { InserterItem } from '../inserter/items.js';
import { createStore } from '../state/store.js';
import { createBlockCompleter } from './block-completer.js';
import { complete } from './complete.js';
import { reportFault, type Completer } from './completer.js';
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
  readonly blocks: Completer;

  constructor(private readonly editor: EditorController) {
    this.blocks = createBlockCompleter(editor);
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
      const isEdit = state.tree !== tree;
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

  choose(option: unknown, label: string): void {
    const { editor } = this;
    const session = this.current.get();
    if (!session) return;
    const { completer, field, query } = session;
    this.close();
    // A tap on an option, while a phone's keyboard is still composing the word.
    field.handle.endComposition();
    try {
      if (!complete(editor, field, session, completer.getOptionCompletion(option, query))) return;
      if (completer === this.blocks) noteAdded(editor, option as InserterItem);
      // translators: %s is a block's title.
      else speak(sprintf(__('%s added.', 'quoin'), label));
    } catch (error) {
      reportFault(completer, error);
      editor.notify(__('That suggestion could not be added.', 'quoin'));
    }
  }
}
