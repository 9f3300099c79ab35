import { sharedTranslator, type Translator } from '../i18n/translate.js';
import { isApple, parseShortcut } from './shortcut.js';

const arrows: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };
const appleSymbols: Record<string, string> = {
  Control: '⌃',
  Alt: '⌥',
  Shift: '⇧',
  Meta: '⌘',
  Backspace: '⌫',
  Enter: '↩',
};

function keyName({ _x }: Translator, key: string): string {
  const names: Record<string, string> = {
    Control: _x('Ctrl', 'keyboard key', 'quoin'),
    Alt: _x('Alt', 'keyboard key', 'quoin'),
    Shift: _x('Shift', 'keyboard key', 'quoin'),
    Meta: _x('Meta', 'keyboard key', 'quoin'),
    Enter: _x('Enter', 'keyboard key', 'quoin'),
    Escape: _x('Esc', 'keyboard key', 'quoin'),
    Space: _x('Space', 'keyboard key', 'quoin'),
    Delete: _x('Delete', 'keyboard key', 'quoin'),
    Backspace: _x('Backspace', 'keyboard key', 'quoin'),
  };
  return arrows[key] ?? names[key] ?? key;
}

/**
 * A shortcut as this platform writes it: `Mod+Shift+Z` is "⇧⌘Z" on a Mac and "Ctrl+Shift+Z" elsewhere. Give it
 * `useI18n()` to name the keys in a `QuoinProvider`'s language.
 */
export function displayShortcut(shortcut: string, apple = isApple(), i18n = sharedTranslator): string {
  const { modifiers, key } = parseShortcut(shortcut, apple);
  const keys = [...modifiers, key].map((name) => (apple && appleSymbols[name]) || keyName(i18n, name));
  return keys.join(apple ? '' : '+');
}
