import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const ADVICE = `Install it, or set FIREFOX_PATH to a Firefox executable:
  Debian:   sudo apt-get install firefox-esr
  macOS:    brew install --cask firefox
  Windows:  winget install Mozilla.Firefox`;

/** Puppeteer's own preferences already turn off updates, Safe Browsing and health reports. */
const offline = {
  // No name resolves but localhost, which Firefox knows without asking.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.usage.uploadEnabled': false,
  'network.prefetch-next': false,
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.topsites.contile.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'messaging-system.rsexperimentloader.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
};

/** Ubuntu's firefox can be a stub that only says to install a snap. */
function starts(path) {
  try {
    execFileSync(path, ['--version'], { stdio: 'ignore', timeout: 30_000 });
    return true;
  } catch {
    return false;
  }
}

function locate() {
  const { FIREFOX_PATH, PATH = '', PROGRAMFILES } = process.env;
  if (FIREFOX_PATH) {
    if (existsSync(FIREFOX_PATH)) return FIREFOX_PATH;
    throw new Error(`FIREFOX_PATH is ${FIREFOX_PATH}, which does not exist.\n${ADVICE}`);
  }
  const found = [
    ...['firefox-esr', 'firefox'].flatMap((name) =>
      PATH.split(delimiter).map((folder) => join(folder, name)),
    ),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...(PROGRAMFILES ? [join(PROGRAMFILES, 'Mozilla Firefox/firefox.exe')] : []),
  ].find((path) => existsSync(path) && starts(path));
  if (!found) throw new Error(`These tests need Firefox, and found none.\n${ADVICE}`);
  return found;
}

/** Puppeteer launch options for a Firefox on this computer that is kept off the network. */
export function findFirefox() {
  return {
    executablePath: locate(),
    // Firefox then stops rather than connect to a public address, and lets its settings server be replaced.
    env: { ...process.env, MOZ_DISABLE_NONLOCAL_CONNECTIONS: '1' },
    extraPrefsFirefox: {
      ...offline,
      // BiDi cannot emulate these media features.
      'ui.prefersReducedMotion': 1,
      'layout.css.prefers-color-scheme.content-override': 1,
      // Each of these starts a process or loads a page that no test uses.
      'browser.newtab.preload': false,
      'dom.ipc.processPrelaunch.enabled': false,
      'browser.ml.enable': false,
    },
  };
}
