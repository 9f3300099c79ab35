// What only Chromium's DevTools protocol can do. In another browser the test ends there as skipped, with the reason,
// and what it has asserted so far still counts.
import { TestRunner } from 'vitest';
import { commands, server, cdp as session, userEvent } from 'vitest/browser';

export function needsCdp(purpose) {
  if (server.browser !== 'chromium') TestRunner.getCurrentTest().context.skip(`needs CDP ${purpose}`);
}

export function cdp() {
  needsCdp('for an IME or touch');
  return session();
}

/** The browser's own drag and drop. Over BiDi, Firefox starts a drag but sends no `drop`, even on a bare page. */
export function dragAndDrop(source, target, options) {
  needsCdp('to drop what is dragged');
  return userEvent.dragAndDrop(source, target, options);
}

/** Turns forced colours on until the test ends. */
export function forceColors() {
  needsCdp('to force colours');
  return commands.emulateMedia({ forcedColors: 'active' });
}
