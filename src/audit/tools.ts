import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Browser, BrowserType } from 'playwright-core';
import { BROWSER_ADVICE, findBrowser } from './find-browser.js';

interface Tools {
  chromium: BrowserType;
  launch(launcher?: Pick<BrowserType, 'launch'>): Promise<Browser>;
  axeSource: string;
}

// A page lives for seconds, often on a machine with no GPU. Imitating one, and optimising code that is barely warm,
// would each take about a tenth of the time.
const args = [
  '--disable-gpu-compositing',
  '--js-flags=--invocation-count-for-maglev=20000 --invocation-count-for-turbofan=100000',
];

// The peers are beside Quoin, or else in the project from which `npx` ran it.
const loaders = () => [createRequire(import.meta.url), createRequire(join(process.cwd(), 'package.json'))];

function locate(name: string): string | undefined {
  for (const loader of loaders()) {
    try {
      return loader.resolve(name);
    } catch {
      continue;
    }
  }
  return undefined;
}

const AXE = 'axe-core/axe.min.js';

/** Before it, Playwright asks for a headless mode that Chrome has dropped. */
const OLDEST_PLAYWRIGHT = '1.49';

/** Finds files of the optional peers, or throws with the command that installs what is missing. */
function locatePeers(files: string[]): string[] {
  const missing = files.filter((file) => !locate(file)).map((file) => file.split('/')[0]);
  if (missing.length > 0)
    throw new Error(
      `The audit needs ${missing.join(' and ')}. Run:\n  npm install --save-dev ${missing.join(' ')}`,
    );
  return files.flatMap((file) => locate(file) ?? []);
}

export const loadAxe = (): string => readFileSync(locatePeers([AXE]).join(), 'utf8');

/** Finds the optional peers and a browser, or throws with the command that installs what is missing. */
export function loadTools(): Tools {
  const [manifest = ''] = locatePeers(['playwright-core/package.json', AXE]);
  const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string };
  if (version.localeCompare(OLDEST_PLAYWRIGHT, 'en', { numeric: true }) < 0)
    throw new Error(
      `The audit needs playwright-core ${OLDEST_PLAYWRIGHT} or later, and found ${version}. Run:\n  npm install --save-dev playwright-core@latest`,
    );
  const { chromium } = createRequire(import.meta.url)(dirname(manifest)) as { chromium: BrowserType };
  const executablePath = findBrowser(chromium.executablePath());
  if (!executablePath)
    throw new Error(`The audit needs Chrome or Chromium, and found none.\n${BROWSER_ADVICE}`);
  return {
    axeSource: loadAxe(),
    chromium,
    launch: (launcher = chromium) =>
      launcher.launch({ executablePath, args }).catch(({ message }: Error) => {
        throw new Error(`${executablePath} did not start: ${message.split('\n')[0]}\n${BROWSER_ADVICE}`);
      }),
  };
}
