import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const commands = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'];
const macApps = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const windowsApps = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

const advice = `Install one of these, or set CHROME_PATH to a Chrome or Chromium executable:
  Debian:    sudo apt-get install chromium
  macOS:     brew install --cask google-chrome
  Windows:   winget install Google.Chrome
  anywhere:  npx playwright install --with-deps chromium`;

async function installed() {
  const { env } = process;
  const { chromium } = await import('playwright');
  return [
    ...commands.flatMap((name) => (env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))),
    ...['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
      macApps.map((app) => join(folder, `${app}.app/Contents/MacOS/${app}`)),
    ),
    ...[env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
      .filter(Boolean)
      .flatMap((folder) => windowsApps.map((app) => join(folder, app))),
    chromium.executablePath(),
  ]
    .filter((path) => existsSync(path))
    .find((path) => process.platform === 'win32' || starts(path));
}

// Ubuntu's chromium-browser can be a stub that only says to install a snap.
function starts(path, env = process.env) {
  try {
    execFileSync(path, ['--version'], { env, stdio: 'ignore', timeout: 30_000 });
    return true;
  } catch {
    return false;
  }
}

async function fromNpm() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const { default: chromium, inflate } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  if (starts(executablePath)) return { executablePath };

  // A minimal Linux lacks NSS. The package carries a copy, which it unpacks by itself only on AWS Lambda.
  await inflate(
    fileURLToPath(new URL('../../bin/al2023.tar.br', import.meta.resolve('@sparticuz/chromium'))),
  );
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: join(tmpdir(), 'al2023/lib'),
    FONTCONFIG_PATH: join(tmpdir(), 'fonts'),
  };
  return starts(executablePath, env) ? { executablePath, env } : undefined;
}

async function locate() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen))
    throw new Error(`CHROME_PATH is ${chosen}, which does not exist.\n${advice}`);
  const executablePath = chosen || (await installed());
  const found = executablePath ? { executablePath } : await fromNpm();
  if (!found) throw new Error(`The browser tests need Chrome or Chromium, and none was found.\n${advice}`);
  return found;
}

/** Playwright launch options for a Chromium on this computer that can reach nothing but loopback. */
export async function findChromium() {
  return {
    ...(await locate()),
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
      '--no-proxy-server',
    ],
  };
}
