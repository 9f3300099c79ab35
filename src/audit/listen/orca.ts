import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import type { Browser, BrowserType, LaunchOptions } from 'playwright-core';
import { findBrowser } from '../find-browser.js';
import { createDesktop } from './desktop.js';
import { CUSTOMIZATIONS, settingsFile } from './orca-files.js';
import { checkRequirements } from './requirements.js';
import { SpeechServer } from './speech-server.js';

export interface OrcaOptions {
  /** Whether Orca leaves every key to the page, even in browse mode, and punctuation as it is. Default: false. */
  isForAudit?: boolean;
  /** More arguments for Chromium. */
  args?: string[];
}

/** How many presses and releases of keys, and how many events from the browser, Orca has had. */
export interface Counts {
  keys: number;
  events: number;
}

/** A running Orca, on a desktop of its own. */
export interface Orca {
  version: string;
  speech: SpeechServer;
  /** Starts a Chromium that Orca can hear. */
  launch(): Promise<Browser>;
  /** Starts any other Chromium, so that it and its files end with Orca's desktop. */
  launchPlain(options: LaunchOptions): Promise<Browser>;
  /** Resolves once Orca has dealt with all that the browser has sent. */
  idle(): Promise<Counts>;
  xdotool(...args: string[]): Promise<unknown>;
  hasEnded(): boolean;
  stop(): Promise<void>;
}

const START_LIMIT_MS = 60_000;

let launching: Promise<unknown> = Promise.resolve();

/** Playwright puts a profile under `TMPDIR`, and leaves it there if this process is killed. */
function withTemporaryFolder<Result>(folder: string, launch: () => Promise<Result>): Promise<Result> {
  const result = launching.then(() => {
    const { TMPDIR } = process.env;
    process.env.TMPDIR = folder;
    return launch().finally(() =>
      TMPDIR === undefined ? delete process.env.TMPDIR : (process.env.TMPDIR = TMPDIR),
    );
  });
  launching = result.catch(() => {});
  return result;
}

export async function startOrca(
  chromium: BrowserType,
  { isForAudit = false, args = [] }: OrcaOptions = {},
): Promise<Orca> {
  const executable = findBrowser(chromium.executablePath(), { needsWindow: true });
  checkRequirements(executable !== undefined);
  const desktop = createDesktop({
    'orca/orca-customizations.py': CUSTOMIZATIONS,
    'orca/user-settings.conf': settingsFile(isForAudit),
  });
  const { folder, env } = desktop;
  const speech = new SpeechServer();
  const control = createServer();
  async function stop() {
    speech.close();
    control.close();
    await desktop.stop();
  }

  let timer: NodeJS.Timeout | undefined;
  try {
    await speech.listen(join(folder, 'speech'));
    await once(control.listen(join(folder, 'control')), 'listening');
    const [link] = (await Promise.race([
      once(control, 'connection'),
      desktop.run().then((output) => Promise.reject(new Error(`Orca did not start.\n${output}`))),
      new Promise((_, reject) => {
        timer = setTimeout(reject, START_LIMIT_MS, new Error('Orca did not start within a minute.'));
      }),
    ])) as [Socket];

    let hasEnded = false;
    link.on('close', () => (hasEnded = true));
    const lines = createInterface({ input: link }).on('error', () => {});
    const answers = lines[Symbol.asyncIterator]();
    async function idle() {
      if (!hasEnded) link.write('?');
      const answer = await answers.next().catch(() => undefined);
      if (!answer || answer.done) throw new Error('Orca has stopped.');
      return JSON.parse(answer.value) as Counts & { version: string };
    }

    const launchPlain = ({ executablePath = '', env: given = process.env, ...options }: LaunchOptions) =>
      withTemporaryFolder(folder, () =>
        chromium.launch({
          ...options,
          executablePath: desktop.browserLauncher,
          env: { ...given, TMPDIR: folder, QUOIN_BROWSER: resolve(executablePath) },
        }),
      );
    const elsewhere = { WAYLAND_DISPLAY: undefined, AT_SPI_BUS_ADDRESS: undefined, NO_AT_BRIDGE: undefined };
    return {
      version: (await idle()).version,
      speech,
      idle,
      launchPlain,
      launch: () =>
        launchPlain({
          executablePath: executable,
          headless: false,
          args: [
            '--force-renderer-accessibility',
            '--ozone-platform=x11',
            '--mute-audio',
            '--disable-gpu',
            ...args,
          ],
          // The user's proxy and certificates still apply.
          env: { ...process.env, ...elsewhere, ...env, HOME: process.env.HOME ?? folder },
        }),
      xdotool: (...command) => promisify(execFile)('xdotool', command, { env }),
      hasEnded: () => hasEnded,
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
