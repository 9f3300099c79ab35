// What only Chromium's DevTools protocol can do. In another browser the test ends there as skipped, with the reason,
// and what it has asserted so far still counts.
import { TestRunner } from 'vitest';
import { commands, server, cdp as session } from 'vitest/browser';

function needsCdp(purpose) {
  if (server.browser !== 'chromium') TestRunner.getCurrentTest().context.skip(`needs CDP ${purpose}`);
}

export function cdp() {
  needsCdp('for an IME or touch');
  return session();
}

/** Turns forced colours on until the test ends. */
export function forceColors() {
  needsCdp('to force colours');
  return commands.emulateMedia({ forcedColors: 'active' });
}
