import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Browser, BrowserType } from 'playwright-core';
import { BROWSER_ADVICE, findBrowser } from './find-browser.js';

interface Tools {
  launch(): Promise<Browser>;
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

/** Finds the optional peers and a browser, or throws with the command that installs what is missing. */
export function loadTools(): Tools {
  const [playwright, axe] = [locate('playwright-core'), locate('axe-core/axe.min.js')];
  if (!playwright || !axe) {
    const missing = [!playwright && 'playwright-core', !axe && 'axe-core'].filter(Boolean);
    throw new Error(
      `The audit needs ${missing.join(' and ')}. Run:\n  npm install --save-dev ${missing.join(' ')}`,
    );
  }
  const { chromium } = createRequire(import.meta.url)(playwright) as { chromium: BrowserType };
  const executablePath = findBrowser(chromium.executablePath());
  if (!executablePath)
    throw new Error(`The audit needs Chrome or Chromium, and found none.\n${BROWSER_ADVICE}`);
  return {
    axeSource: readFileSync(axe, 'utf8'),
    launch: () =>
      chromium.launch({ executablePath, args }).catch(({ message }: Error) => {
        throw new Error(`${executablePath} did not start: ${message.split('\n')[0]}\n${BROWSER_ADVICE}`);
      }),
  };
}
