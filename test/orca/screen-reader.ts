import { chromium } from 'playwright-core';
import { startScreenReader, type ScreenReader } from '../../src/audit/listen/screen-reader.js';

const args = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  '--no-proxy-server',
];

let shared: Promise<ScreenReader> | undefined;

/** The Orca and the browser that all files share. They end with the process. */
export const screenReader = () => (shared ??= startScreenReader(chromium, { args }));
