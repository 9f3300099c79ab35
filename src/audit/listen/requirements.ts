import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Each command, and the Debian or Ubuntu package that has it. */
const commands = {
  orca: 'orca',
  Xvfb: 'xvfb',
  xkbcomp: 'x11-xkb-utils',
  'dbus-daemon': 'dbus',
  openbox: 'openbox',
  xdotool: 'xdotool',
  setsid: 'util-linux',
};

const findIn = (folders: string, name: string) =>
  folders
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/** The file that tells D-Bus how to start the accessibility bus. */
export const findBusService = () =>
  findIn(`${process.env.XDG_DATA_DIRS ?? ''}:/usr/share`, 'dbus-1/services/org.a11y.Bus.service');

/** Throws, with the command that installs what is missing, unless Orca can run here. */
export function checkRequirements(hasBrowser: boolean): void {
  if (process.platform !== 'linux')
    throw new Error('Listening needs Linux, where the Orca screen reader runs. Use a container or a CI job.');
  const missing = [
    ...Object.entries(commands).flatMap(([name, from]) => (findIn(process.env.PATH ?? '', name) ? [] : from)),
    ...(findBusService() ? [] : ['at-spi2-core']),
    ...(hasBrowser ? [] : ['chromium']),
  ];
  if (missing.length === 0) return;
  const browser = hasBrowser
    ? ''
    : '\nThe browser must have a window, which a headless shell lacks. CHROME_PATH may name one.';
  throw new Error(
    `Listening needs packages that are not installed. On Debian or Ubuntu, run:\n  sudo apt-get install ${missing.join(' ')}${browser}`,
  );
}
