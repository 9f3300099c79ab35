import type { KeyboardEvent } from 'react';
import { isField } from '../../a11y/caret-keys.js';
import { layerOf } from '../../a11y/focus-order.js';
import { matchesShortcut } from '../../index.js';
import type { EditorController } from '../controller.js';
import { holdKeys } from '../held-keys.js';
import { isFetching, loadEverything, reportNotLoaded } from '../on-demand.js';
import { LATE_KEYS } from './late-keys.js';
import { getCommands, getLateCommands, runCommand } from './table.js';

const typedIn = /* @__PURE__ */ new WeakSet<EventTarget>();

/** Hears `input` events, to know which fields have something of their own to undo. */
export function noteTyping({ target }: Event): void {
  if (target) typedIn.add(target);
}

/** Whether a key belongs to a command that has yet to arrive. */
function isForLateCommand(editor: EditorController, event: KeyboardEvent): boolean {
  if (getLateCommands()) return false;
  return Object.entries({ ...LATE_KEYS, ...editor.preferences.get().keys }).some(
    ([id, keys]) =>
      keys.some((key) => matchesShortcut(event, key)) && !getCommands(editor).some((one) => one.id === id),
  );
}

/** Runs the command, if any, that a key pressed in the editor stands for. */
export function runShortcut(editor: EditorController, event: KeyboardEvent<HTMLElement>): void {
  const { view } = editor;
  const target = event.target as HTMLElement;
  const root = event.currentTarget;
  if (event.defaultPrevented || event.nativeEvent.isComposing) return;
  if (!root.contains(target) || layerOf(target) !== layerOf(root)) return;
  const isTypedCharacter = event.key?.length === 1 && !event.ctrlKey && !event.metaKey && !event.altKey;
  if (isTypedCharacter) return;

  // Any other input holds a draft, or is the host's, and so keeps the browser's own undo.
  // A new block's form holds none yet, so undo there takes the block away.
  const isUntouched = view.content?.contains(target) && !typedIn.has(target);
  const ownsItsKeys =
    isField(target) && !view.fieldAt(target) && !view.inspector?.contains(target) && !isUntouched;
  const isOnBlock = [view.content, view.toolbar, view.listView].some((part) => part?.contains(target));
  const isWholeBlock = view.isWholeBlock(target);

  editor.syncSelection();
  const matching = getCommands(editor).filter(({ id, keys, wholeBlockKeys = [], scope }) => {
    if ((scope === 'block' && !isOnBlock) || (ownsItsKeys && (id === 'undo' || id === 'redo'))) return false;
    return [...keys, ...(isWholeBlock ? wholeBlockKeys : [])].some((key) => matchesShortcut(event, key));
  });
  // Commands may share a key, if they apply in different places.
  const command = matching.find((one) => one.isEnabled(editor)) ?? matching.find((one) => !one.isOptional);
  if (!command) {
    if (!isForLateCommand(editor, event)) return;
    event.preventDefault();
    // It is pressed again once they have come. If nothing is on its way by then, they could not be fetched.
    return isFetching() ? holdKeys(editor, loadEverything(), event.nativeEvent) : reportNotLoaded(editor);
  }
  event.preventDefault();
  // Backspace held down in text stops at the first picture, and does not eat its way through the post.
  if (isWholeBlock && event.repeat && command.id === 'remove') return;
  runCommand(editor, command);
}
