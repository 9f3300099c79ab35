import { isApple, parseShortcut } from '../../a11y/shortcut.js';
import { __, sprintf } from '../../i18n/index.js';
import { displayShortcut } from '../../index.js';
import { holds } from './holds.js';

const CLIPBOARD_KEYS = ['Mod+A', 'Mod+C', 'Mod+V', 'Mod+X', 'Mod+Shift+V'];
const BROWSER_KEYS = ['N', 'T', 'W', 'Q', 'Shift+N', 'Shift+T', 'Shift+W'].map((key) => `Mod+${key}`);

/** Why a command cannot have a shortcut, if it cannot. */
export function refuseShortcut(shortcut: string, defaultKeys?: readonly string[]): string | undefined {
  if (holds(defaultKeys, shortcut)) return undefined;
  const { modifiers, key } = parseShortcut(shortcut, isApple());
  const held = modifiers.filter((name) => name !== 'Shift').join('+');
  const shown = displayShortcut(shortcut);
  const isCharacter = [...key].length === 1 || key === 'Space' || key === 'Dead';

  if (isCharacter && (!held || (held === 'Alt' && isApple()))) {
    // translators: 1 is a key, and 2 an example of a shortcut.
    const message = __('%1$s types a character. Hold another key too, as in %2$s.', 'quoin');
    return sprintf(message, shown, displayShortcut('Mod+Alt+J'));
  }
  // With one modifier these go by the word or the line. Alt with up and down is free, and a favourite for moving.
  const isCaretKey = /^(Arrow|Home|End|Backspace|Delete|Insert)/.test(key) && !held.includes('+');
  const isFreeArrow = held === 'Alt' && /^Arrow(Up|Down)$/.test(key);
  if ((!held && !/^F\d+$/.test(key)) || (isCaretKey && !isFreeArrow) || holds(CLIPBOARD_KEYS, shortcut)) {
    // translators: %s is a shortcut.
    return sprintf(__('%s is needed for writing. Choose another.', 'quoin'), shown);
  }
  if (holds(BROWSER_KEYS, shortcut) || /^(Tab|Dead|Process|Unidentified)$/.test(key)) {
    // translators: %s is a shortcut.
    return sprintf(__('The browser keeps %s for itself. Choose another.', 'quoin'), shown);
  }
  return undefined;
}
