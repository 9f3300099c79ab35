import { commands } from 'vitest/browser';

/** Presses real keys in turn: `press('Tab', 'Shift+ArrowLeft', 'Mod+b')`. */
export async function press(...combinations) {
  for (const keys of combinations) await commands.press(keys.replace('Mod+', 'ControlOrMeta+'));
}

/** The arrow that moves forward, or back, along a line of text. */
export const forwardKey = (dir) => (dir === 'rtl' ? 'ArrowLeft' : 'ArrowRight');
export const backKey = (dir) => (dir === 'rtl' ? 'ArrowRight' : 'ArrowLeft');
