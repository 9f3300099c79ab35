import { keyOf } from './key-of.js';

/** What `matchesShortcut` reads: a DOM or a React keyboard event. */
export interface KeyPress extends Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'altKey' | 'shiftKey' | 'metaKey'
> {
  getModifierState(key: 'AltGraph'): boolean;
}

type Modifier = 'Control' | 'Alt' | 'Shift' | 'Meta';

const modifierNames: Record<string, Modifier> = {
  ctrl: 'Control',
  control: 'Control',
  alt: 'Alt',
  option: 'Alt',
  shift: 'Shift',
  cmd: 'Meta',
  meta: 'Meta',
};

const punctuationCodes: Record<string, string> = {
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
};

export function isApple(): boolean {
  return typeof navigator !== 'undefined' && /Mac|iPhone|iPad/.test(navigator.platform);
}

/** Reads `Mod+Shift+K`. `Mod` is Command on Apple systems and Control elsewhere. */
export function parseShortcut(shortcut: string, apple: boolean): { modifiers: Modifier[]; key: string } {
  const parts = shortcut.split(/\+(?!$)/);
  const key = parts.pop() ?? '';
  const held = parts.map((part) => {
    const name = part.toLowerCase();
    const modifier = name === 'mod' ? (apple ? 'Meta' : 'Control') : modifierNames[name];
    if (!modifier) {
      throw new Error(
        `The shortcut "${shortcut}" has an unknown modifier, "${part}". Use Mod, Ctrl, Alt, Shift or Meta.`,
      );
    }
    return modifier;
  });
  const modifiers = (['Control', 'Alt', 'Shift', 'Meta'] as const).filter((name) => held.includes(name));
  return { modifiers, key: key.length === 1 ? key.toUpperCase() : key };
}

/** A shortcut as `aria-keyshortcuts` spells it. */
export function ariaShortcut(shortcut: string, apple: boolean): string {
  const { modifiers, key } = parseShortcut(shortcut, apple);
  return [...modifiers, key].join('+');
}

/** The character that the pressed key has on a US keyboard. */
function characterAt(code: string): string | undefined {
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? punctuationCodes[code];
}

/** Whether a key press is the shortcut, such as `Mod+Shift+Z` or `Alt+F10`, whatever the keyboard layout. */
export function matchesShortcut(event: KeyPress, shortcut: string): boolean {
  const apple = isApple();
  const { modifiers, key } = parseShortcut(shortcut, apple);
  // Browsers send keydown without a key when they autofill a field.
  const typed = event.key === ' ' ? 'SPACE' : (keyOf(event) ?? '').toUpperCase();
  // Windows reports AltGr as Control and Alt, and what it makes is text. Firefox reports a Mac's Option as AltGr.
  if (!apple && event.getModifierState('AltGraph')) return false;
  if (
    event.ctrlKey !== modifiers.includes('Control') ||
    event.altKey !== modifiers.includes('Alt') ||
    event.metaKey !== modifiers.includes('Meta')
  ) {
    return false;
  }

  const wantsShift = modifiers.includes('Shift');
  if (typed === key.toUpperCase()) {
    // Some layouts need Shift to reach a symbol or a digit at all.
    return event.shiftKey === wantsShift || (event.shiftKey && /^[^A-Z]$/.test(key));
  }
  if (event.shiftKey !== wantsShift || characterAt(event.code) !== key) return false;
  // The key's position decides only when it did not type a Latin character of its own, as on a Cyrillic
  // layout, with a dead key, or with Shift or Option changing the symbol. So Dvorak and AZERTY go by their letters.
  if (/^[A-Z]$/.test(typed)) return false;
  if (
    !apple &&
    event.ctrlKey &&
    event.altKey &&
    /^[^ -~]$/.test(typed) &&
    !/\p{Script=Cyrl}|\p{Script=Grek}/u.test(typed)
  ) {
    return false;
  }
  return !/^[ -~]$/.test(typed) || /\d/.test(key) || (wantsShift && !/[A-Z]/.test(key));
}

/** The shortcut that a key press is, for a user who is rebinding one. Undefined for a modifier alone, or AltGr. */
export function readShortcut(event: KeyPress): string | undefined {
  if (/^(Control|Alt|AltGraph|Shift|Meta)$/.test(event.key)) return undefined;
  const apple = isApple();
  const held = [
    (apple ? event.metaKey : event.ctrlKey) && 'Mod',
    apple ? event.ctrlKey && 'Ctrl' : event.metaKey && 'Meta',
    event.altKey && 'Alt',
    event.shiftKey && 'Shift',
  ].filter(Boolean);
  const typed = event.key === ' ' ? 'Space' : event.key.length === 1 ? event.key.toUpperCase() : event.key;
  // By position where that matches too, so that the result outlives a change to another layout.
  return [characterAt(event.code) ?? typed, typed]
    .map((key) => [...held, key].join('+'))
    .find((keys) => matchesShortcut(event, keys));
}
