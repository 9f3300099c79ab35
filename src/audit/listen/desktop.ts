import { spawn } from 'node:child_process';
import { randomBytes, randomInt } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { findBusService } from './requirements.js';

/** A display, a bus and a home folder that nothing else uses, with Orca on them. */
export interface Desktop {
  folder: string;
  env: Record<string, string>;
  /** Starts the browser that `QUOIN_BROWSER` names, so that it ends with the desktop. */
  browserLauncher: string;
  /** Starts the programs. It resolves, with their last output, only when Orca has ended. */
  run(): Promise<string>;
  stop(): Promise<void>;
}

// Each program starts once the one before it has printed its address.
const SESSION = `
Xvfb "$DISPLAY" -displayfd 1 -auth "$XAUTHORITY" -nolisten tcp -nolisten unix -noreset -screen 0 1920x1200x24 | {
  read -r _ && dbus-daemon --config-file=bus.conf --nofork --print-address | {
    read -r _ && {
      openbox --sm-disable --config-file openbox.xml &
      orca --user-prefs "$HOME/orca" >&2
    }
    echo ended
  }
  echo ended
}`;

// It outlives this process, whose end of its input closes however it dies, and then clears everything away.
const KEEPER = `
cd "$HOME" || exit
if read -r _; then
  setsid sh -c "$1" </dev/null &
  session=$!
  read -r _
  kill -KILL "-$session" "$session"
fi
exec 2>/dev/null
for browser in $(cat browsers); do
  [ "/proc/$browser/cwd" -ef . ] && kill -KILL "-$browser"
done
wait
cd /
for _ in 1 2 3; do rm -rf "$HOME" && break; sleep 1; done`;

const files = {
  // No other service can start on this bus: no portal, keyring or settings daemon.
  'bus.conf': `<busconfig>
  <type>session</type>
  <listen>unix:runtime=yes</listen>
  <servicedir>services</servicedir>
  <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
</busconfig>`,
  // The window manager gets no shortcuts, which would be keys that the page never saw.
  'openbox.xml': '<openbox_config xmlns="http://openbox.org/3.4/rc"><keyboard/></openbox_config>',
  // Orca asks pgrep whether the user has another Orca, as two would fight over one desktop. This one has its own.
  'bin/pgrep': '#!/bin/sh\nexit 1\n',
  'bin/browser': '#!/bin/sh\ncd "$TMPDIR" && echo $$ >>browsers && exec "$QUOIN_BROWSER" "$@"\n',
};

/** An X authority file with one secret for any display, which keeps other users off the screen. */
function authority(): Buffer {
  const field = (bytes: Buffer) => Buffer.concat([Buffer.of(0, bytes.length), bytes]);
  const fields = [Buffer.of(), Buffer.of(), Buffer.from('MIT-MAGIC-COOKIE-1'), randomBytes(16)];
  return Buffer.concat([Buffer.of(255, 255), ...fields.map(field)]);
}

// The path of a socket holds about 100 bytes, and Chromium's needs 50 of them.
const temporary = Buffer.byteLength(tmpdir()) > 36 ? '/tmp' : tmpdir();

/** `extraFiles` are by their paths in the desktop's folder. */
export function createDesktop(extraFiles: Record<string, string>): Desktop {
  const folder = mkdtempSync(join(temporary, 'quoin-orca-'));
  const env = {
    PATH: [join(folder, 'bin'), process.env.PATH].join(delimiter),
    HOME: folder,
    TMPDIR: folder,
    XDG_RUNTIME_DIR: folder,
    XDG_CONFIG_HOME: join(folder, 'config'),
    XDG_CACHE_HOME: join(folder, 'cache'),
    XDG_DATA_HOME: join(folder, 'data'),
    XDG_SESSION_TYPE: 'x11',
    // Far from the low numbers that people's displays have.
    DISPLAY: `:${randomInt(1000, 59_000)}`,
    XAUTHORITY: join(folder, 'authority'),
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${join(folder, 'bus')}`,
    ATSPI_DBUS_IMPLEMENTATION: 'dbus-daemon',
    GSETTINGS_BACKEND: 'memory',
    SPEECHD_ADDRESS: `unix_socket:${join(folder, 'speech')}`,
    QUOIN_ORCA_SOCKET: join(folder, 'control'),
    ACCESSIBILITY_ENABLED: '1',
    // A transcript is the same for the whole team.
    LC_ALL: 'C.UTF-8',
    LANGUAGE: 'en',
  };
  const keeper = spawn('/bin/sh', ['-c', KEEPER, 'quoin-keeper', SESSION], { env, detached: true });
  const exited = once(keeper, 'exit');
  let output = '';
  keeper.stderr.on('data', (text: Buffer) => (output = `${output}${text.toString()}`.slice(-2000)));
  keeper.stdin.on('error', () => {});

  return {
    folder,
    env,
    browserLauncher: join(folder, 'bin/browser'),
    async run() {
      for (const [name, content] of Object.entries({ ...files, ...extraFiles, authority: authority() })) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), content, { mode: 0o700 });
      }
      mkdirSync(join(folder, 'services'));
      copyFileSync(findBusService() ?? '', join(folder, 'services/org.a11y.Bus.service'));
      keeper.stdin.write('start\n');
      await Promise.race([once(keeper.stdout, 'data'), exited]);
      return output.trim();
    },
    async stop() {
      keeper.stdin.end();
      await exited;
    },
  };
}
