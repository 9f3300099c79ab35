import { isApple, parseShortcut } from '../../a11y/shortcut.js';

function spell(shortcut: string): string {
  const { modifiers, key } = parseShortcut(shortcut, isApple());
  return [...modifiers, key].join('+');
}

/** Whether a list has a shortcut, however either is spelt. */
export const holds = (keys: readonly string[] = [], shortcut: string) =>
  keys.map(spell).includes(spell(shortcut));
