import { expect, test, vi } from 'vitest';
import { displayShortcut, matchesShortcut, readShortcut } from '../../src/index.js';

const ctrl = { ctrlKey: true };

test.each([
  ['a US layout', 'Mod+Z', { key: 'z', code: 'KeyZ', ...ctrl }, true],
  ['Caps Lock', 'Mod+Z', { key: 'Z', code: 'KeyZ', ...ctrl }, true],
  ['Shift held too', 'Mod+Z', { key: 'Z', code: 'KeyZ', ...ctrl, shiftKey: true }, false],
  ['a Cyrillic layout', 'Mod+Z', { key: 'я', code: 'KeyZ', ...ctrl }, true],
  ['QWERTZ, by its letter', 'Mod+Z', { key: 'z', code: 'KeyY', ...ctrl }, true],
  ['QWERTZ, by its position', 'Mod+Z', { key: 'y', code: 'KeyZ', ...ctrl }, false],
  ['Dvorak, by its position', 'Mod+Z', { key: ';', code: 'KeyZ', ...ctrl }, false],
  ['an AZERTY digit', 'Mod+1', { key: '&', code: 'Digit1', ...ctrl }, true],
  ['a symbol that needs Shift', 'Mod+/', { key: '/', code: 'Digit7', ...ctrl, shiftKey: true }, true],
  ['a symbol changed by Shift', 'Mod+Shift+,', { key: '<', code: 'Comma', ...ctrl, shiftKey: true }, true],
  ['a dead key', 'Ctrl+`', { key: 'Dead', code: 'Backquote', ...ctrl }, true],
  ['AltGr', 'Ctrl+Alt+Z', { key: 'ż', code: 'KeyZ', ...ctrl, altKey: true, modifierAltGraph: true }, false],
  ['Ctrl and Alt as AltGr', 'Ctrl+Alt+Z', { key: 'ż', code: 'KeyZ', ...ctrl, altKey: true }, false],
  ['a named key', 'Alt+F10', { key: 'F10', code: 'F10', altKey: true }, true],
  ['the plus key', 'Mod++', { key: '+', code: 'NumpadAdd', ...ctrl }, true],
])('%s: %s', (_case, shortcut, init, matches) => {
  expect(matchesShortcut(new KeyboardEvent('keydown', init), shortcut)).toBe(matches);
});

test('on a Mac, Mod is Command and Option may change the character', () => {
  vi.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel');
  const event = new KeyboardEvent('keydown', { key: '†', code: 'KeyT', metaKey: true, altKey: true });
  expect(matchesShortcut(event, 'Mod+Alt+T')).toBe(true);
  expect(displayShortcut('Mod+Shift+z')).toBe('⇧⌘Z');
});

test('elsewhere a shortcut is written in words', () => {
  expect(displayShortcut('Shift+Mod+ArrowUp')).toBe('Ctrl+Shift+↑');
});

test('an unknown modifier is named in the error', () => {
  expect(() => displayShortcut('Strg+Z')).toThrow(/unknown modifier, "Strg"/);
});

test.each([
  [{ key: 'Я', code: 'KeyZ', ...ctrl, shiftKey: true }, 'Mod+Shift+Z'],
  [{ key: 'z', code: 'KeyY', ...ctrl }, 'Mod+Z'],
  [{ key: ' ', code: 'Space', altKey: true }, 'Alt+Space'],
  [{ key: 'Control', code: 'ControlLeft', ...ctrl }, undefined],
  [{ key: 'ż', code: 'KeyZ', ...ctrl, altKey: true, modifierAltGraph: true }, undefined],
])('%o is read as %s', (init, shortcut) => {
  expect(readShortcut(new KeyboardEvent('keydown', init))).toBe(shortcut);
});
