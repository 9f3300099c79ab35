import type { BrowserType } from 'playwright-core';
import { openContext } from '../modes.js';
import { Listener } from './listener.js';
import { startOrca, type OrcaOptions } from './orca.js';
import { prepareContext } from './settling.js';

export type ScreenReader = Listener & { version: string; stop(): Promise<void> };

/** Starts Orca and a Chromium with one page, on a desktop of their own. */
export async function startScreenReader(chromium: BrowserType, options?: OrcaOptions): Promise<ScreenReader> {
  const orca = await startOrca(chromium, options);
  try {
    const context = await openContext(await orca.launch(), 'default', undefined);
    context.setDefaultTimeout(30_000);
    await prepareContext(context);
    const listener = new Listener(orca, await context.newPage());
    await listener.focusPage();
    return Object.assign(listener, { version: orca.version, stop: orca.stop });
  } catch (error) {
    await orca.stop();
    throw error;
  }
}
