import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const script = fileURLToPath(new URL('../scripts/install.js', import.meta.url));

/** Makes a folder's node_modules match its lock file. */
export function install(folder) {
  const { status } = spawnSync(process.execPath, [script], { cwd: folder, stdio: 'inherit' });
  if (status !== 0) throw new Error(`The dependencies of ${folder} could not be installed.`);
}
