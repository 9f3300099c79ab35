import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const commands = [
  // The same engine with no window to manage, which makes it the quickest.
  'chromium-headless-shell',
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
];
const macApps = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const windowsApps = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

export const BROWSER_ADVICE = `Install one, or set CHROME_PATH to a Chrome or Chromium executable:
  anywhere:  npx playwright-core install --with-deps chromium
  Debian:    sudo apt-get install chromium-headless-shell
  macOS:     brew install --cask google-chrome
  Windows:   winget install Google.Chrome`;

/** Ubuntu's chromium-browser can be a stub that only says to install a snap. */
export function starts(path: string, env = process.env): boolean {
  try {
    execFileSync(path, ['--version'], { env, stdio: 'ignore', timeout: 30_000 });
    return true;
  } catch {
    return false;
  }
}

/** `CHROME_PATH`, else an installed Chrome, Chromium or Edge, else the one that Playwright has downloaded. */
export function findBrowser(playwrightsOwn: string, { needsWindow = false } = {}): string | undefined {
  const { env } = process;
  const suits = (path: string) => !needsWindow || !/headless.shell/.test(path);
  if (env.CHROME_PATH && suits(env.CHROME_PATH)) {
    if (existsSync(env.CHROME_PATH)) return env.CHROME_PATH;
    throw new Error(`CHROME_PATH is ${env.CHROME_PATH}, which does not exist.\n${BROWSER_ADVICE}`);
  }
  return [
    ...commands.flatMap((name) => (env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))),
    ...['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
      macApps.map((app) => join(folder, `${app}.app/Contents/MacOS/${app}`)),
    ),
    ...[env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].flatMap((folder) =>
      folder ? windowsApps.map((app) => join(folder, app)) : [],
    ),
    playwrightsOwn,
  ]
    .filter((path) => suits(path) && existsSync(path))
    .find((path) => process.platform === 'win32' || starts(path));
}
