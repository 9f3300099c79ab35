// Playwright's WebKit is a patched build that it downloads. This drives the system's WebKitGTK, which has no headless mode.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createPage } from './webdriver-page.js';

const PROGRAMS = ['Xvfb', 'WebKitWebDriver'];

/**
 * Runs the display and the driver in a process group of their own. When this process ends, even by SIGKILL, their
 * input closes, and the group ends itself and removes its folder.
 */
const SCRIPT = `
Xvfb -displayfd 3 -screen 0 1400x900x24 -nolisten tcp -noreset 3>"$HOME/display" &
until [ -s "$HOME/display" ]; do kill -0 $! || exit; sleep 0.05; done
DISPLAY=:$(cat "$HOME/display") WebKitWebDriver --port="$1" &
read _
trap '' TERM
kill 0
wait
rm -rf "$HOME"
kill -KILL 0`;

const GTK_SETTINGS = `[Settings]
gtk-enable-animations=false
`;

async function listen(server) {
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return server.address().port;
}

async function findFreePort() {
  const server = createServer();
  const port = await listen(server);
  await once(server.close(), 'close');
  return port;
}

function startDriver(port) {
  const missing = PROGRAMS.filter((name) => spawnSync('sh', ['-c', `command -v ${name}`]).status !== 0);
  if (missing.length > 0)
    throw new Error(
      `These tests need ${missing.join(' and ')}, on Linux. On Debian: sudo bash .ci/install-webkit`,
    );
  const HOME = mkdtempSync(join(tmpdir(), 'quoin-webkit-'));
  mkdirSync(join(HOME, '.config/gtk-3.0'), { recursive: true });
  writeFileSync(join(HOME, '.config/gtk-3.0/settings.ini'), GTK_SETTINGS);
  return spawn('sh', ['-c', SCRIPT, 'sh', port], {
    detached: true,
    stdio: ['pipe', 'ignore', 'pipe'],
    // Nothing of the user's desktop: not its display, its bus or its settings.
    env: {
      PATH: process.env.PATH,
      HOME,
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      GSETTINGS_BACKEND: 'memory',
      NO_AT_BRIDGE: '1',
      // With no GPU, imitating one is slower than painting in software.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
  });
}

async function start({ viewport }, patience) {
  const port = await findFreePort();
  const group = startDriver(port);
  const ended = once(group, 'exit');
  let log = '';
  group.stderr.on('data', (text) => (log = (log + text).slice(-2000)));
  // All that is not for loopback goes to a proxy that refuses it.
  const proxy = `127.0.0.1:${await listen(createServer(({ socket }) => socket.destroy()))}`;

  async function post(path, body, timeout = 120_000) {
    const reply = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method: 'POST',
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(timeout),
    });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(`WebDriver refused ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  async function close() {
    group.stdin.end();
    await ended;
  }

  try {
    for (let tries = 0; !(await fetch(`http://127.0.0.1:${port}/status`).catch(() => false)); tries++) {
      if (tries > 600 || group.exitCode !== null) throw new Error('WebKitWebDriver did not start.');
      await sleep(100);
    }
    const { sessionId } = await post(
      'session',
      {
        capabilities: {
          alwaysMatch: {
            proxy: {
              proxyType: 'manual',
              httpProxy: proxy,
              sslProxy: proxy,
              noProxy: ['localhost', '127.0.0.1'],
            },
          },
        },
      },
      patience,
    );
    const send = (path, ...rest) => post(`session/${sessionId}/${path}`, ...rest);
    await send('window/rect', { width: 1400, height: 900 }, patience);
    return { page: createPage(send, viewport), close };
  } catch (error) {
    await close();
    throw new Error(`${error.message}\n${log}`, { cause: error });
  }
}

/**
 * Starts WebKitGTK's MiniBrowser on a display of its own. That takes two seconds, but on a busy machine the driver may
 * never answer the request for a session, so it is started afresh.
 */
export async function launchWebKit(options) {
  for (let seconds = 5; ; seconds += 2) {
    try {
      return await start(options, seconds * 1000);
    } catch (error) {
      if (error.cause?.name !== 'TimeoutError' || seconds > 25) throw error;
    }
  }
}
