// What only Chromium's DevTools protocol can do. In another browser the test ends there as skipped, with the reason,
// and what it has asserted so far still counts.
import { TestRunner } from 'vitest';
import { commands, server, cdp as session, userEvent } from 'vitest/browser';

export function needsCdp(purpose) {
  if (server.browser !== 'chromium') TestRunner.getCurrentTest().context.skip(`needs CDP ${purpose}`);
}

function skipInWebKit(reason) {
  if (server.browser === 'webkit') TestRunner.getCurrentTest().context.skip(reason);
}

/** WebKitGTK leaves Ctrl+Z in a plain field to the program round it, and the one that its driver starts has no such key. */
export const needsUndoKey = () => skipInWebKit('MiniBrowser has no key for undo');

export const needsKeyRepeat = () => skipInWebKit('WebKit’s driver does not repeat a held key');

export const needsRightButton = () => skipInWebKit('WebKit’s driver never lets go of the right button');

export function cdp() {
  needsCdp('for an IME or touch');
  return session();
}

/** The browser's own drag and drop. With WebDriver's mouse, neither Firefox nor WebKit sends a `drop`. */
export function dragAndDrop(source, target, options) {
  needsCdp('to drop what is dragged');
  return userEvent.dragAndDrop(source, target, options);
}

export function emulateMotion(reducedMotion) {
  needsCdp('to change the preference for motion');
  return commands.emulateMedia({ reducedMotion });
}

/** Turns forced colours on until the test ends. */
export function forceColors() {
  needsCdp('to force colours');
  return commands.emulateMedia({ forcedColors: 'active' });
}
